# Angles that square roots do not reach. Model-labelled.

theorem "Whole degrees in a triangle"
point A, B, C
assume angle(B, A, C) = 35deg and angle(A, B, C) = 62deg
prove angle(A, C, B) = 83deg
prove angle(A, C, B) = 84deg
expect refuted
prove dist(A, B) > dist(A, C)
prove dist(B, C) * sin(62deg) = dist(A, C) * sin(35deg)

theorem "Fractions of a degree"
point A, B, C
assume angle(B, A, C) = 22.5deg and angle(A, B, C) = 100deg / 3
prove angle(A, C, B) = 745deg / 6
prove angle(A, C, B) = 124.1666deg
expect refuted

theorem "Half degrees at the base"
point A, B, C
assume dist(A, B) = dist(A, C) and angle(B, A, C) = 37deg
prove angle(A, B, C) = 71.5deg
prove angle(A, B, C) = 71deg
expect refuted

theorem "Sines and cosines of constant angles"
prove cos(20deg) * cos(40deg) * cos(80deg) = 1/8
prove sin(1deg)^2 + sin(89deg)^2 = 1
prove sin(0.1deg) = cos(89.9deg)
prove cos(180deg / 7) - cos(360deg / 7) + cos(540deg / 7) = 1/2
prove tan(540deg / 11) + 4 * sin(360deg / 11) = sqrt(11)
prove 0.01745 < sin(1deg) < 0.01746
prove tan(540deg / 11) + 4 * sin(360deg / 11) = -sqrt(11)
expect refuted
prove cos(20deg) = cos(140deg)
expect refuted
prove cos(20deg) * cos(40deg) * cos(80deg) = 1/8 + 1e-40
expect refuted

theorem "Rotations by any number of degrees"
point O, A
prove rotate(rotate(A, O, 17deg), O, 43deg) = rotate(A, O, 60deg)
prove angle(A, O, rotate(A, O, 200deg)) = 160deg
prove counterclockwise(O, A, rotate(A, O, 179deg))
prove counterclockwise(O, A, rotate(A, O, 181deg))
expect refuted

theorem "Rational multiples of an angle"
point A, B, C
t = angle(B, A, C)
prove cos(t) = 4 * cos(t / 3)^3 - 3 * cos(t / 3)
prove cos(t) = 16 * cos(t / 5)^5 - 20 * cos(t / 5)^3 + 5 * cos(t / 5)
prove sin(2 * t / 5) = 2 * sin(t / 5) * cos(t / 5)
prove sin(3 * t / 7) * cos(4 * t / 7) + cos(3 * t / 7) * sin(4 * t / 7) = sin(t)
prove cos(t / 3) > 1/2
prove cos(t / 3) > 0.6
expect refuted
prove sin(t) = 5 * sin(t / 5)
expect refuted
prove rotate(rotate(B, A, 2 * t / 5), A, 3 * t / 5) = rotate(B, A, t)
prove rotate(rotate(B, A, 2 * t / 5), A, 2 * t / 5) = rotate(B, A, t)
expect refuted
prove angle(B, A, rotate(B, A, t / 3)) = t / 3

theorem "The regular heptagon"
point O, A
B = rotate(A, O, 360deg / 7)
C = rotate(B, O, 360deg / 7)
D = rotate(C, O, 360deg / 7)
prove 1 / dist(A, B) = 1 / dist(A, C) + 1 / dist(A, D)
prove dist(A, D) = dist(A, B) + dist(A, C)
expect refuted
prove angle(A, B, C) = 900deg / 7

theorem "The regular nonagon"
point O, A
B = rotate(A, O, 40deg)
C = rotate(A, O, 80deg)
E = rotate(A, O, 160deg)
prove dist(A, E) = dist(A, B) + dist(A, C)
prove 1 / dist(A, B) = 1 / dist(A, C) + 1 / dist(A, E)
expect refuted

theorem "The regular hendecagon"
point O, A
B = rotate(A, O, 360deg / 11)
C = rotate(B, O, 360deg / 11)
D = rotate(C, O, 360deg / 11)
E = rotate(D, O, 360deg / 11)
F = rotate(E, O, 360deg / 11)
prove dist(A, B) * dist(A, C) * dist(A, D) * dist(A, E) * dist(A, F) = sqrt(11) * dist(O, A)^5
prove parallel(line(A, F), line(B, E))
prove dist(A, B) = 0.5634651 * dist(O, A)
expect refuted
