(function_definition declarator: (function_declarator parameters: (parameter_list) @parameters))

(call_expression function: (identifier) @callee arguments: (argument_list . [(string_literal) (identifier)] @argument))

; A name kept in a variable: const char *name = "GOMP_X";
(init_declarator declarator: (_) @variable value: (string_literal) @value)
