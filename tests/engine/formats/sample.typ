#import "keybiard": keybiard
#set document(title: "A wnidow", keybiard: "keybiard")
#let keybiard(a) = {
  keybiard // A wnidow
  [The wnidow]
}
= A *wnidow* <keybiard>
See @keybiard, `keybiard`, $keybiard$ and #keybiard.keybiard in a wnidow [wnidow].
#figure(image("keybiard"), caption: [A #emph[wnidow]], keybiard: 1)[wnidow] wnidow
```keybiard
keybiard
```
/* A wnidow */
```python
keybiard()  # The wnidow.
```
