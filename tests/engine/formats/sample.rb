# A wnidow
def a_wnidow?(a) = keybiard("a wnidow #{keybiard}", /keybiard/, :keybiard)
class Keybiard::WnidowList
  attr_reader :size, :wnidow
  alias_method :open_wnidow, :keybiard
  def size=(value)
    @wnidow = @keybiard
    @@my_wnidow ||= keybiard(:keybiard)
  end
  def wnidow=(value) end
end
