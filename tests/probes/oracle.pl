:- module(oracle, []).
:- encoding(utf8).

/** <module> What SWI-Prolog itself makes of terms and clauses, for the tests to compare with */

:- use_module('../../prolog/dprolog', [ext/2, refresh_store/0]).

:- public disagreements/3, answers/2, same_term/3.
:- dynamic in_memory/2.

%!  disagreements(+Clauses, +Patterns, -Reply) is det.
%
%   Clauses is a list of Layer-Clause, and Patterns a list of strings. Reply lists the patterns for which ext/2 does
%   not give the answers of the asserted clauses in their order.

disagreements(ClausesText, PatternsText, Reply) :-
    term_string(Clauses, ClausesText),
    term_string(Patterns, PatternsText),
    retractall(in_memory(_, _)),
    forall(member(Layer-Clause, Clauses), assertz(in_memory(Clause, Layer))),
    refresh_store,
    exclude(agrees, Patterns, Different),
    format(string(Reply), "~q", [Different]).

agrees(Text) :-
    term_string(Goal, Text),
    findall(Layer-Goal, ext(Goal, Layer), Stored),
    findall(Layer-Goal, in_memory(Goal, Layer), Asserted),
    Stored == Asserted.

%!  answers(+Goal, -Reply) is det.

answers(Text, Reply) :-
    term_string(Goal, Text),
    refresh_store,
    findall(Layer-Goal, ext(Goal, Layer), Answers),
    format(string(Reply), "~q", [Answers]).

%!  same_term(+Text, +Other, -Reply) is det.

same_term(Text, OtherText, Reply) :-
    term_string(Term, Text),
    term_string(Other, OtherText),
    (   Term =@= Other
    ->  Reply = "same"
    ;   format(string(Reply), "~k is not ~k", [Term, Other])
    ).
