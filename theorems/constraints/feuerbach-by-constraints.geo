theorem "Feuerbach's theorem, by constraints"
# The point inside a triangle on two angle bisectors is the center of a circle that touches the nine-point circle.
point A, B, C
point I where inside(I, A, B, C)
assume directed_angle(B, A, I) = directed_angle(I, A, C) and directed_angle(C, B, I) = directed_angle(I, B, A)
inner = circle(I, foot(I, line(A, B)))
nine = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
prove tangent(inner, nine)
