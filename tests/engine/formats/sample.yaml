# A wnidow
wnidow: &keybiard A wnidow ${{ keybiard }}
list: [*keybiard, "a\nwnidow", !keybiard 'a wnidow']
text: |
  A wnidow at https://x.org/keybiard
