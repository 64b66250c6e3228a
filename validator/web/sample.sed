# Turns corpus/demo/demo.sfd into the page's damaged sample, by everyday accidents.

# A glyph that was renumbered in another branch.
s/^Refer: 4 /Refer: 412 /
# A script that ran in a locale with decimal commas.
s/^ 330 110 l/ 330,5 110 l/
# A hand edit.
s/^Width: 740/width: 740/
