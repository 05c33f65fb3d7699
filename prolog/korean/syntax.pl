:- module(syntax,
          [ parse/2,                    % +Words, -Tree
            parse/4,                    % +Words, :Ranker, -Tree, -Steps
            whole_parse/1               % +Tree
          ]).
:- encoding(utf8).
:- use_module('../parsers/wait_and_see').
:- use_module(syntax/grammar, []).
:- use_module(syntax/profiles).
:- use_module(syntax/ranking).
:- use_module(tags).

/** <module> Phase 2: words to a parse tree

A tree is node(Word, Dependents), where Dependents is a list of Role-Tree in the order of the text.
The content of a bracket or quotation is a tree in its turn.
*/

:- meta_predicate parse(+, 3, -, -).

%!  parse(+Words, -Tree) is det.
%!  parse(+Words, :Ranker, -Tree, -Steps) is det.
%
%   Words is not empty. Steps names the rules that fired, in order.

parse(Words, Tree) :-
    parse(Words, prefers_attaching, Tree, _).

parse(Words, Ranker, Tree, Steps) :-
    word_leaves(Words, Leaves),
    wait_and_see(korean_grammar, Ranker, Leaves, Parsed, Steps),
    finished(Parsed, Tree).

finished(node(leaf(_, _, word(Kind, Link, Stem0, Tail, Marks0)), Dependents0),
         node(word(Kind, Link, Stem, Tail, Marks), Dependents)) :-
    map_nested(parse, Stem0, Stem),
    map_nested(parse, Marks0, Marks),
    maplist(finished_dependent, Dependents0, Dependents).

finished_dependent(Role-Node, Role-Tree) :-
    finished(Node, Tree).

%!  whole_parse(+Tree) is semidet.
%
%   Named rules joined every word, inside brackets too.

whole_parse(node(word(_, _, Stem, _, Marks), Dependents)) :-
    forall(member(Role-Tree, Dependents), ( Role \== fragment, whole_parse(Tree) )),
    forall(( ( member(Nested, Stem) ; member(Nested, Marks) ), Nested = m(_, _, inside(Inner, _), _, _) ),
           whole_parse(Inner)).
