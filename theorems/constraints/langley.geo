theorem "Langley's adventitious angles"
# In an isosceles triangle with base angles of 80°, cevians at 60° and 50° to the base make an angle of 30°.
point B, C
A = meet(line(B, rotate(C, B, 80deg)), line(C, rotate(B, C, -80deg)))
E = meet(line(B, rotate(C, B, 60deg)), line(A, C))
F = meet(line(C, rotate(B, C, -50deg)), line(A, B))
prove angle(B, E, F) = 30deg
