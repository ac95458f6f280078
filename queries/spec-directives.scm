; The labels of a switch that stands in `case '%':`. The outermost such switch lists the directives.
(case_statement
  value: (char_literal) @percent
  [
    (switch_statement body: (compound_statement) @cases)
    (compound_statement (switch_statement body: (compound_statement) @cases))
  ]
  (#eq? @percent "'%'"))

; Every label, with the block that it stands in.
(compound_statement (case_statement value: (_) @label)) @block
