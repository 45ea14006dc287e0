# The problems on the Joukowski map in section 7 of D. J. Wilson, CAD Example Bank, version 4,
# University of Bath, 2013, doi:10.15125/BATH-00069.

theorem "7.1 Joukowski, original formulation"
# Is the map (z + 1/z)/2 one-to-one outside the unit circle? The equations say that a + bi and c + di have
# the same image. The bank names no source.
# The bank's note misprints the map as (1 + 1/z)/2; its formula is right.
# Order, lowest first: d, c, b, a
eliminate forall d, c, b, a: (
  a*(c^2 + d^2)*(a^2 + b^2 + 1) = c*(a^2 + b^2)*(c^2 + d^2 + 1)
  and b*(c^2 + d^2)*(a^2 + b^2 - 1) = d*(a^2 + b^2)*(c^2 + d^2 - 1)
  and b*d > 0 and c^2 + d^2 > 1
  implies a = c and b = d)

theorem "7.2 Joukowski, separate clauses"
# Is there a counterexample to 7.1 with a different from c? The equations are multiplied out. The bank
# names no source.
# Order, lowest first: d, c, b, a
eliminate exists d, c, b, a: (
  b^2*c*d^2 + a^2*c*d^2 - a*b^2*d^2 - a^3*d^2 - a*d^2 + b^2*c^3 + a^2*c^3
    - a*b^2*c^2 - a^3*c^2 - a*c^2 + b^2*c + a^2*c = 0
  and b^2*d^3 + a^2*d^3 - b^3*d^2 - a^2*b*d^2 + b*d^2 + b^2*c^2*d + a^2*c^2*d
    - b^2*d - a^2*d - b^3*c^2 - a^2*b*c^2 + b*c^2 = 0
  and d*b > 0 and d^2 + c^2 > 1 and c != a)

theorem "7.3 Joukowski, upper half plane"
# Is the map of 7.1 one-to-one above the real axis? The bank names no source.
# The bank's note asks for a positive real part; its formula, kept here, for a positive imaginary part.
# Order, lowest first: d, c, b, a
eliminate forall d, c, b, a: (
  a*(c^2 + d^2)*(a^2 + b^2 + 1) = c*(a^2 + b^2)*(c^2 + d^2 + 1)
  and b*(c^2 + d^2)*(a^2 + b^2 - 1) = d*(a^2 + b^2)*(c^2 + d^2 - 1)
  and b > 0 and d > 0
  implies a = c and b = d)
