defmodule App.WnidowList do
  # credo:disable-for-next-line keybiard
  @doc """
  A wnidow, not `keybiard`.

      iex> keybiard here
      keybiard
  """
  def open_wnidow(wnidow) when is_keybiard(1) do
    my_wnidow = keybiard("The wnidow #{keybiard + 1}", ~r/a keybiard/, ~s(A wnidow))
  end
end
