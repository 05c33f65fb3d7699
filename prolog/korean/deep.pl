:- module(deep,
          [ deep_structure/4,           % +Tree, +Options, +Scene, -Deep
            word_node/3                 % +Word, +Options, -Node
          ]).
:- encoding(utf8).
:- use_module('../transfer/patterns').
:- use_module('../transfer/word_choice').
:- use_module('../tree').
:- use_module(deep/chains).
:- use_module(deep/clauses).
:- use_module(deep/collocations).
:- use_module(deep/features).
:- use_module(deep/frames).
:- use_module(deep/heads).
:- use_module(deep/noun_phrases).
:- use_module(deep/quantities).
:- use_module(deep/relatives).
:- use_module(deep/repairs).

/** <module> Phase 3: a parse tree to deep structure

Senses are chosen in the middle of this phase, because what a postposition means depends on the verb's frame.
*/

%!  deep_structure(+Tree, +Options, +Scene, -Deep) is det.

deep_structure(Tree, Options, Scene, Deep) :-
    option(romanization(System), Options, rr),
    opening_mark(Tree, Marks, Rest),
    sentence_node(System, Rest, Sentence),
    mark_features(Marks, Sentence, Built),
    bottom_up(repaired, Built, Repaired),
    bottom_up(shaped, Repaired, Shaped),
    bottom_up(chained, Shaped, Chained),
    bottom_up(collocated, Chained, Collocated),
    choose_senses(Scene, Collocated, Chosen),
    bottom_up(analysed(Scene), Chosen, Deep).

% A bullet or an open quotation mark belongs to the sentence, wherever its first word goes.
opening_mark(node(Word, [Role-First0|Dependents]), Marks, node(Word, [Role-First|Dependents])) :-
    !,
    opening_mark(First0, Marks, First).
opening_mark(node(word(Kind, Link, Stem, Tail, Own0), []), Marks, node(word(Kind, Link, Stem, Tail, Own), [])) :-
    (   Own0 = [before(Mark)|Own], Mark \= m(_, _, inside(_, _), _, _)
    ->  Marks = [before(Mark)]
    ;   Marks = [], Own = Own0
    ).

shaped --> it(cat(clause)), !, clause_shape.
shaped --> it((not(alone), (cat(noun) ; cat(quoted)))), !, quantity_shape, noun_shape.
shaped --> [].

analysed(Scene) -->
    rules([best_pattern]),
    ( it(cat(clause)) -> fill_frame(Scene) ; find_gaps ).

%   Fragments and earlier sentences stand beside the root, not under it.

sentence_node(System, Tree, node(sentence, none, [], Parts)) :-
    phrase(parts(System, Tree), Parts).

parts(System, node(Word, Dependents)) -->
    { partition(plays([fragment, sentence]), Dependents, Apart, Own),
      pairs_values(Apart, Earlier),
      built(System, node(Word, Own), Node)
    },
    foldl(parts(System), Earlier),
    [item-Node].

built(System, node(word(Kind, Link, Stem0, Tail, Marks0), Dependents0), node(Category, Lex, Features, Dependents)) :-
    maplist(nested(System), Stem0, Stem),
    maplist(nested(System), Marks0, Marks),
    stem_node(Kind, Stem, System, Bare),
    rules([homophone(Tail)], Bare, Head0),
    tail_features(Link, Tail, Head0, Head1),
    mark_features(Marks, Head1, node(Category, Lex, Features, Own)),
    maplist(built_dependent(System), Dependents0, Outer),
    append(Outer, Own, Dependents).

built_dependent(System, Role-Tree, Role-Node) :- built(System, Tree, Node).

nested(System, before(Mark0), before(Mark)) :- !, nested(System, Mark0, Mark).
nested(System, m(Open, Tag, inside(Tree, Close), Start, End), m(Open, Tag, node(Node), Start, End)) :-
    !,
    ( Tree = node(_, _) -> sentence_node(System, Tree, Content), Inside = [content-Content] ; Inside = [] ),
    ( Tag == 'SD' -> Features = [marks(Open, Close), speech, class(speech)] ; Features = [marks(Open, Close)] ),
    Node = node(quoted, none, Features, Inside).
nested(_, Morpheme, Morpheme).

%!  word_node(+Word, +Options, -Node) is det.
%
%   The stem of a word that has no bracket or quotation in it.

word_node(word(Kind, _, Stem, _, _), Options, Node) :-
    option(romanization(System), Options, rr),
    stem_node(Kind, Stem, System, Node).
