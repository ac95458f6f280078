(function_definition
  declarator: (function_declarator parameters: (parameter_list) @parameters)
  body: (compound_statement) @body)

(binary_expression left: (_) @left operator: ["==" "!=" "<" "<=" ">" ">="] right: (_) @right)

(switch_statement condition: (parenthesized_expression (_) @left))
