#!/usr/bin/env bash
# Writes to the second argument the man page of the program in the first, from its own help.
set -euo pipefail
program=$1

verbatim() {
  echo .nf
  sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^/\\\&/'
  echo .fi
}

{
  cat <<END
.TH PORISM 1 "" "$("$program" --version)"
.SH NAME
porism \\- prove or refute theorems of plane geometry
.SH SYNOPSIS
.B porism
.I command
.RI [ options ]
.IR path ...
.SH DESCRIPTION
porism reads a ruler-and-compass construction and claims about it.
It answers
.BR proved ,
with an error bound or with certainty, or
.BR refuted ,
with an exact counterexample.
A script looks like this:
.PP
END
  printf '%s\n' '  point A, B, C' '  prove parallel(line(midpoint(A, B), midpoint(A, C)), line(B, C))' | verbatim
  echo '.SH COMMANDS'
  for command in $("$program" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p'); do
    echo ".SS $command"
    "$program" "$command" --help | sed 's/^Usage: .*porism /Usage: porism /' | verbatim
  done
  cat <<'END'
.SH EXIT STATUS
.TP
0
All claims are proved, or are as expected; or the command is done.
.TP
1
A claim is refuted, or is not as expected; or a proof is rejected.
.TP
2
Bad input or usage.
.TP
3
Something is undecided, or a limit was reached.
.SH FILES
Under the prefix of the installation,
.I share/doc/porism
holds the manual and
.I share/porism/theorems
the examples.
END
} >"$2"
