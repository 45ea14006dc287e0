theorem "Witch of Agnesi"
# A line through O meets a circle in P and its top tangent in Q; the corner below Q and level with P traces a cubic.
O = (0, 0)
c = circle((0, 1), O)
t = tangent_at((0, 2), c)
point P on c
Q = meet(line(O, P), t)
T = foot(P, perpendicular_through(Q, t))
prove T.y*(T.x^2 + 4) = 8
locus T
