; A function, as opposed to a pointer to one, has its bare name as the declarator.
(function_declarator declarator: (identifier) @function parameters: (parameter_list) @parameters)

(type_definition type: (_) @type declarator: (_) @typedef)

(enumerator_list (enumerator name: (identifier) @enumerator)) @members
