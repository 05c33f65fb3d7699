:- module(generation,
          [ generate/2,                 % +Tree, -Tokens
            constituent//2,             % +Role, +Node
            in_role//2,                 % +Role, +Node
            unplaced//2,                % +Roles, +Node
            head_words//2,              % +Words, +Node
            tokens//1,                  % +Tokens
            lex_origin/2                % +Node, -Origin
          ]).
:- encoding(utf8).
:- use_module('../lexicon').
:- use_module('../tree').
:- use_module('../wording').
:- use_module(clause).
:- use_module(noun_phrase).

/** <module> Phase 4: an English tree to words

A token is Word-Origin. Origin is from(Spans, Lemma, Pos, Layer) for a word that translates part of the source,
and otherwise the name of the rule that supplied it.
*/

%!  generate(+Tree, -Tokens) is det.

generate(Tree, Tokens) :- phrase(constituent(root, Tree), Tokens), !.

%!  constituent(+Role, +Node)// is det.

constituent(Role, Node) -->
    { Node = node(Category, _, Features, _) },
    comma_if(set_off, Features),
    in_role(origin, Node),
    said(lead(_), Features),
    in_role(leader, Node),
    ( { memberchk(before(Symbol), Features) } -> [Symbol-open] ; [] ),
    body(Category, Role, Node),
    said(trail(_), Features),
    ( { Category == noun } -> [] ; in_role(aside, Node) ),
    ( { memberchk(after(Symbols), Features) } -> foldl(symbol, Symbols) ; [] ),
    comma_if(set_off, Features),
    !.

comma_if(Feature, Features) --> ( { memberchk(Feature, Features) } -> [','-punctuation] ; [] ).

said(Feature, Features) --> ( { memberchk(Feature, Features), arg(1, Feature, Tokens) } -> tokens(Tokens) ; [] ).

%!  tokens(+Tokens)// is det.

tokens(Tokens, List, Rest) :- append(Tokens, Rest, List).

symbol(Symbol) -->
    (   { memberchk(Symbol, [~, -, /]) }
    ->  [Symbol-joint]
    ;   { memberchk(Symbol, ['"', '”', '’', '\'', ')']) }
    ->  [Symbol-close]
    ;   [Symbol-punctuation]
    ).

%!  in_role(+Role, +Node)// is det.
%
%   The dependents of Node that have Role, in order.

in_role(Role, node(_, _, _, Dependents)) --> each_in_role(Dependents, Role).

each_in_role([], _) --> [].
each_in_role([Own-Node|Dependents], Role) -->
    ( { Own == Role } -> constituent(Role, Node) ; [] ),
    each_in_role(Dependents, Role).

%!  unplaced(+Roles, +Node)// is det.
%
%   Dependents that transfer had no rule for are still said.

unplaced(Roles, node(_, _, _, Dependents)) --> foldl(if_among(Roles), Dependents).

if_among(Roles, Role-Node) --> ( { memberchk(Role, Roles) } -> constituent(Role, Node) ; [] ).

body(sentence, Role, node(_, _, _, Parts)) --> parts(Parts, Role).
body(clause, _, Node) --> clause_words(Node).
body(chain, _, Node) --> in_role(item, Node).
body(words, _, _) --> [].
body(Category, _, Node) -->
    { memberchk(Category, [adverb, determiner]) },
    in_role(adverb, Node), plain_word(Node),
    { Node = node(_, _, _, Dependents) }, foldl(complement_of_adverb, Dependents).
body(_, Role, Node) --> noun_phrase(Role, Node).

complement_of_adverb(Role-Node) --> ( { memberchk(Role, [adverb, aside, leader]) } -> [] ; constituent(Role, Node) ).

plain_word(Node) -->
    (   { fits(Node, (has(asking), flag(ask(Text)))) }
    ->  { atomic_list_concat(Words, ' ', Text) }
    ;   { fits(Node, english(Words)) }
    ),
    head_words(Words, Node).

parts([], _) --> [].
parts([_-Part|Parts], Role) -->
    constituent(Role, Part),
    (   { Parts \== [], fits(Part, (not(has(after(_))), (has(comma) ; clausal))) }
    ->  [','-punctuation]
    ;   { Parts \== [], fits(Part, (clausal, has(after([Stop|_])))), memberchk(Stop, ['.', ?, !]) }
    ->  [''-capital]
    ;   []
    ),
    parts(Parts, Role).

%!  head_words(+Words, +Node)// is det.
%!  lex_origin(+Node, -Origin) is det.

head_words(Words, Node) --> { lex_origin(Node, Origin) }, word_tokens(Words, Origin).

lex_origin(node(_, lex(Key, Spans, [Sense|_]), _, _), Origin) :-
    (   Spans == []
    ->  Origin = Key
    ;   sense_origin(Sense, Own, Layer),
        sense_pos(Sense, Pos),
        ( Layer == rule, Pos == verb, \+ sub_atom(Key, _, _, _, ' ') -> atom_concat(Key, 다, Lemma) ; Lemma = Own ),
        Origin = from(Spans, Lemma, Pos, Layer)
    ).
