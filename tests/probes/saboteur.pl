:- module(saboteur, []).
:- encoding(utf8).

/** <module> Faults put into the grammar on purpose, since its real ones get fixed */

:- use_module(library(prolog_wrap), [wrap_predicate/4]).

:- public sabotage/4.

%!  sabotage(+Predicate, +Word, +Goal, -Reply) is det.
%
%   Predicate, whose first argument is a sentence, runs Goal instead for any sentence that has Word.

sabotage(PredicateText, Word, GoalText, "") :-
    term_string(Module:Name/Arity, PredicateText),
    term_string(Goal, GoalText),
    functor(Head, Name, Arity),
    arg(1, Head, Text),
    wrap_predicate(Module:Head, saboteur, Original, ( sub_string(Text, _, _, _, Word) -> Goal ; Original )).
