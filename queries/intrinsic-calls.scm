; A keyword kept in a variable: const char *ar = "array";
(init_declarator declarator: (pointer_declarator declarator: (identifier) @variable) value: (string_literal) @value)

; add_sym_2 (...), and the make_alias (...) or make_vararg () that may follow it.
(expression_statement (call_expression) @call)
