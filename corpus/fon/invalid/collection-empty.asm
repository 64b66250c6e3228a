; A collection has no members.
fon 1
collection 1 0 1 0
