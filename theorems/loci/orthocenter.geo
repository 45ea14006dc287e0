theorem "Orthocenters over a chord"
# As C runs round a circle through A and B, the orthocenter runs round the circle's mirror image in AB.
A = (-4, 0)
B = (4, 0)
point C on circle((0, 3), A)
H = orthocenter(A, B, C)
prove dist(H, (0, -3)) = 5
locus H
