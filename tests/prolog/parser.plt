:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/korean/syntax').
:- use_module('../../prolog/korean/syntax/grammar', [rule_example/3]).
:- use_module('../../prolog/pipeline').

:- begin_tests(parser).

eager(_, _, _).

test(each_rule_fires_on_its_example, [forall(rule_example(Name, Example, _))]) :-
    once(stage(units, Example, [], Words)),
    once(parse(Words, eager, _, Steps)),
    assertion(memberchk(Name, Steps)).

test(steps_are_linear_in_the_words) :-
    length(Clauses, 200),
    maplist(=("왕이 성을 쌓고 "), Clauses),
    atomics_to_string(Clauses, Text),
    once(stage(units, Text, [], Words)),
    once(parse(Words, eager, _, Steps)),
    length(Words, Count), length(Steps, Fired),
    assertion(Fired =< 3 * Count).

test(what_no_rule_joins_is_a_fragment) :-
    once(stage(parse, "왕의 갔다", [], Tree)),
    \+ whole_parse(Tree).

:- end_tests(parser).
