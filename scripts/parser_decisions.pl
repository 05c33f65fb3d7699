:- module(parser_decisions, [write_decisions/2]).
:- encoding(utf8).
:- use_module('../prolog/korean/conllu').
:- use_module('../prolog/korean/morphology').
:- use_module('../prolog/korean/syntax').
:- use_module('../prolog/korean/syntax/ranking').
:- use_module('../prolog/korean/units').

/** <module> The choices that the parser meets on labelled sentences, for train_parser.py */

%!  write_decisions(+Trees, +Decisions) is det.
%
%   The file Trees holds terms tree(Source, Text, Heads). Each line of Decisions has the source, 1 for
%   attaching or 0 for waiting, and the features, separated by tabs.

write_decisions(Trees, Decisions) :-
    read_file_to_terms(Trees, Terms, [encoding(utf8)]),
    setup_call_cleanup(open(Decisions, write, Out, [encoding(utf8)]),
                       forall(member(Term, Terms), ignore(decide(Out, Term))),
                       close(Out)).

decide(Out, tree(Source, Text, Heads)) :-
    morphemes(Text, [], Morphemes),
    units(Text, Morphemes, Words),
    row_spans(Text, Spans),
    same_length(Spans, Heads),
    parse(Words, oracle(Out, Source, Spans, Heads), _, _).

oracle(Out, Source, Spans, Heads, Rule, Stack, Cells) :-
    Stack = [node(leaf(_, _, Word), _)|_],
    Cells = [node(leaf(_, _, Next), _)|_],
    word_rows(Spans, Word, _, Last),
    word_rows(Spans, Next, _, NextLast),
    nth1(Last, Heads, Head),
    (   ( Last =:= NextLast ; Head > 0, Head =< NextLast ),
        \+ ( Next = word(_, copular, _, _, _), Word = word(_, Link, _, _, _), of_clauses(Link) )
    ->  Label = 1
    ;   Label = 0
    ),
    decision_features(Rule, Stack, Cells, Features),
    format(Out, "~w\t~w", [Source, Label]),
    forall(member(Feature, Features), format(Out, "\t~q", [Feature])),
    nl(Out),
    Label =:= 1.

% A noun and its copula share a row, and these belong to the copula.
of_clauses(Link) :- memberchk(Link, [subject, object, oblique, topic, focus, adverb, connective]).
