theorem "Steiner and Lehmus, as a locus"
# A bisector at A, inner or outer, is as long as one at B: C lies on the perpendicular bisector of AB,
# or on a curve of degree ten. Abánades, Botana, Montes and Recio (2014), section 5.4.
A = (0, 0)
B = (1, 0)
point C
M = meet(bisector(B, A, C), line(B, C))
T = meet(bisector(A, B, C), line(A, C))
prove dist(A, C) = dist(B, C) implies dist(A, M) = dist(B, T)
assume dist(A, M) = dist(B, T)
locus C
