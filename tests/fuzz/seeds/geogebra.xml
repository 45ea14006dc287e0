<?xml version="1.0"?>
<geogebra><construction title="Seeds">
<element type="point" label="A"><coords x="0" y="0" z="1"/></element>
<expression label="B" exp="(4, -0.5)"/><element type="point" label="B"/>
<element type="point" label="C_{1}"><coords x="1" y="3" z="1"/></element>
<element type="numeric" label="r"><value val="2"/><slider min="0" max="5"/></element>
<element type="angle" label="α"><value val="1"/><slider/></element>
<element type="line" label="l"><coords x="1" y="2" z="3"/></element>
<element type="conic" label="u"><matrix A0="1" A1="1" A2="-4" A3="0" A4="1" A5="0"/></element>
<command name="Polygon"><input a0="A" a1="B" a2="4"/><output a0="t" a1="a" a2="b" a3="c" a4="d" a5="D" a6="E"/></command>
<command name="Ellipse"><input a0="A" a1="B" a2="C_{1}"/><output a0="k"/></command>
<command name="Point"><input a0="Circle[A, r]"/><output a0="P"/></command>
<command name="Intersect"><input a0="k" a1="AngularBisector[A, P, B]"/><output a0="X" a1="Y"/></command>
<element type="point" label="X"><coords x="1" y="1" z="1"/></element>
<command name="Tangent"><input a0="B" a1="u"/><output a0="f" a1="g"/></command><element type="line" label="f"><coords x="1" y="2" z="3"/></element>
<expression label="Q" exp="(A + 2B) / 3 - Vector[X, Mirror[Y, u]]"/>
<command name="Prove"><input a0="a² ≟ Distance[Q, l] → ¬(Rotate[t, α, A] ≥ 1) ∧ Angle[f, g] ≟ 90° ∨ D ∈ Dilate[Parabola[P, l], r, E]"/><output a0="p"/></command>
<command name="AreCongruent"><input a0="Angle[A, P, B]" a1="Angle[A, X, B]"/><output a0="q"/></command>
<command name="Envelope"><input a0="LineBisector[P, Midpoint[a]]" a1="P"/><output a0="e"/></command>
</construction></geogebra>
