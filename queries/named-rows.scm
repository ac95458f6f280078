; A row of a table that starts with a name: { "name", value } or MACRO ("name", value).
(initializer_list . (string_literal) @name . (_) @value)
(argument_list . (string_literal) @name . (_) @value)
