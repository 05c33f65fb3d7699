:- module(outline,
          [ show_outline/3              % +What, +Text, +Options
          ]).
:- encoding(utf8).
:- use_module(korean/romanization).
:- use_module(lexicon).
:- use_module(pipeline).
:- use_module(tree, [subnode/2]).

/** <module> A sentence's trees and senses as rows, for drawings and the reading page

Every field ends in NUL. kemts/web/trees.py and kemts/web/senses.py read the rows.
*/

%!  show_outline(+What, +Text, +Options) is det.
%
%   For the stages parse, deep and transfer, a row for each node, parents first:
%
%       Depth, Role, Spans, Word, English, Note
%
%   For `senses`, a row for the sense that each word was given, and after it one with no spans for each other sense:
%
%       Spans, Lemma, Pos, Layer, Hanja, English, Class, IsTerm

show_outline(senses, Text, Options) :-
    !,
    option(romanization(System), Options, rr),
    forall(( once(stage(transfer, Text, Options, Tree)), subnode(Tree, node(_, Lex, _, _)), Lex = lex(_, [_|_], _) ),
           sense_rows(System, Lex)).
show_outline(Stage, Text, Options) :-
    (   stage(Stage, Text, Options, Tree)
    ->  node_rows(Text, 0, ''-Tree)
    ;   stage(units, Text, Options, [])
    ).

row(Fields) :- forall(member(Field, Fields), format("~w\0\", [Field])).

spans_text(Spans, Text) :-
    findall(Offset, ( member(Start-End, Spans), member(Offset, [Start, End]) ), Offsets),
    atomic_list_concat(Offsets, ' ', Text).

%   Trees

node_rows(Text, Depth, Role-Tree) :-
    once(node_fields(Tree, Text, Role, Fields, Dependents)),
    row([Depth|Fields]),
    Deeper is Depth + 1,
    maplist(node_rows(Text, Deeper), Dependents).

node_fields(node(word(_, Link, Stem, Tail, Marks), Own), Text, Role0, [Role, Spans, Written, '', Note], Dependents) :-
    ( Role0 == argument, memberchk(Link, [subject, object, topic, oblique]) -> Role = Link ; Role = Role0 ),
    append(Stem, Tail, Morphemes),
    findall(Start-End, ( member(m(_, _, Inside, Start, End), Morphemes), Inside \= inside(_, _) ), Plain),
    spans_text(Plain, Spans),
    written(Morphemes, Text, Written),
    maplist(tagged(Text), Morphemes, Parts),
    atomic_list_concat(Parts, +, Note),
    inner_trees(Stem, inside, Quoted),
    inner_trees(Marks, aside, Asides),
    append([Own, Quoted, Asides], Dependents).
node_fields(node(Category, Lex, Features, Dependents), Text, Role, [Role, '', Word, English, Note], Dependents) :-
    (   Lex = lex(Key, Spans, [sense(_, Frame, _, _, origin(Lemma, Layer, _, _))|_])
    ->  (   Layer == rule, msort(Spans, Sorted), Sorted = [Start-_|_], last(Sorted, _-End)
        ->  slice(Text, Start, End, Word)
        ;   Layer == rule -> Word = Key
        ;   Word = Lemma
        ),
        ( Layer == rule, Frame = [Key] -> English = '' ; gloss(rr, Lemma, Frame, English) )
    ;   Word = Category, English = ''
    ),
    convlist(feature_text, Features, Shown),
    atomic_list_concat(Shown, ', ', Note).

inner_trees(Morphemes, Role, Trees) :-
    findall(Role-Tree, ( member(m(_, _, inside(Tree, _), _, _), Morphemes), Tree = node(_, _) ), Trees).

%   A word as the text has it, with … for a quotation, which has a tree of its own.

written(Morphemes, Text, Written) :-
    Morphemes = [m(_, _, _, Start, _)|_],
    last(Morphemes, m(_, _, _, _, End)),
    !,
    findall(From-To, member(m(_, _, inside(node(_, _), _), From, To), Morphemes), Quotations),
    elided(Quotations, Text, Start, End, Parts),
    atomic_list_concat(Parts, '…', Written).
written([], _, '').

elided([], Text, Start, End, [Part]) :- slice(Text, Start, End, Part).
elided([From-To|Quotations], Text, Start, End, [Part|Parts]) :-
    Opened is From + 1, Closing is To - 1,
    slice(Text, Start, Opened, Part),
    elided(Quotations, Text, Closing, End, Parts).

slice(Text, Start, End, Slice) :-
    Size is max(0, End - Start),
    ( sub_atom(Text, Start, Size, _, Slice) -> true ; Slice = '' ).

tagged(_, m(Open, _, inside(_, Close), _, _), Tagged) :- !, atomic_list_concat([Open, '…', Close], Tagged).
tagged(Text, m(Form, Tag, Note, Start, End), Tagged) :-
    ( Note = value(_) -> slice(Text, Start, End, Shown) ; Shown = Form ),
    atomic_list_concat([Shown, /, Tag], Tagged).

feature_text(Feature, Text) :-
    (   memberchk(Feature, [passive, topic, plural, elided])
    ->  Text = Feature
    ;   Feature =.. [Name, Value],
        memberchk(Name, [tense, mood, link, case, article, number, form]),
        atom(Value), Value \== none
    ->  format(atom(Text), '~w ~w', [Name, Value])
    ;   Feature = operators(Operators), Operators = [_|_]
    ->  findall(Name, ( member(Operator, Operators), ( Operator = Name-_ -> true ; Name = Operator ) ), Names),
        format(atom(Text), '~w', [Names])
    ).

%   Senses

sense_rows(System, lex(Key, Spans, [Used|Losers])) :-
    senses(Key, Stored),
    as_stored(Used, Stored, Chosen),
    sense_row(System, Spans, Chosen),
    forall(( ( member(Other, Stored) ; member(Other, Losers) ), Other \== Chosen, same_word(Chosen, Other) ),
           sense_row(System, [], Other)).

% Rules change the English and the flags of a sense as they use it, but never its origin.
as_stored(Used, Stored, Sense) :-
    Used = sense(Pos, English, Class, _, Origin),
    (   Sense = sense(Pos, English, Class, _, Origin), memberchk(Sense, Stored)
    ->  true
    ;   English = [First|_], Sense = sense(Pos, [First|_], Class, _, Origin), memberchk(Sense, Stored)
    ->  true
    ;   Sense = Used
    ).

% The noun 적 and the stem of 적다 share a key.
same_word(sense(Pos, _, _, _, _), sense(Other, _, _, _, origin(_, Layer, _, _))) :-
    \+ memberchk(Layer, [rule, guess]),
    ( predicate(Pos) -> predicate(Other) ; \+ predicate(Other) ).

predicate(verb).
predicate(adj).

sense_row(System, Spans, sense(Pos, Frame, Class, Flags, origin(Lemma, Layer, Hanja, _))) :-
    spans_text(Spans, SpansText),
    gloss(System, Layer, Lemma, Frame, English),
    ( Pos == noun, ( memberchk(dom(_), Flags) ; memberchk(loan, Flags) ) -> IsTerm = true ; IsTerm = false ),
    row([SpansText, Lemma, Pos, Layer, Hanja, English, Class, IsTerm]).

gloss(System, shipped, Lemma, Frame, English) :- !, gloss(System, Lemma, Frame, English).
gloss(_, _, Lemma, Frame, English) :- gloss(rr, Lemma, Frame, English).

%   "regard … as", from [regard, slot(obj, _), as, slot(as, _)].

gloss(System, Lemma, Frame, English) :-
    phrase(foldl(frame_words, Frame), All),
    ( append(Words, ['…'], All), Words \== [] -> true ; Words = All ),
    maplist(respell(System, Lemma), Words, Spelt),
    atomic_list_concat(Spelt, ' ', English).

frame_words(noun(Words)) --> !, foldl(frame_words, Words).
frame_words(Word) --> { atomic(Word) }, !, [Word].
frame_words(_) --> ['…'].
