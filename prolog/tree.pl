:- module(tree,
          [ fits/2,                     % +Node, +Test
            head/2,                     % +Node, -Head
            sense/2,                    % +Node, -Sense
            class/2,                    % +Node, -Class
            feature/2,                  % +Node, ?Feature
            spans/2,                    % +Node, -Spans
            start/2,                    % +Node, -Offset
            subnode/2,                  % +Node, -Subnode
            bottom_up/3,                % :Goal, +Node, -Rewritten
            rules//1,                   % :Rules
            dependents//1,              % :Goal
            self//1, become//1, it//1, has//1, lacks//1, set//1, unset//1,
            sees//2, no//1, take//2, take_last//2, take_all//2, give//2, give_first//2, give_all//1,
            recast//2, recast//3, absorb//1, mean//1, inherit//2
          ]).
:- encoding(utf8).
:- use_module(lexicon).

/** <module> The trees of deep structure and transfer, and the vocabulary of their rules

    node(Category, Lex, Features, Dependents)

Lex is lex(Key, Spans, Senses), with the best sense first, or `none`. Dependents is a list of Role-Node in
the order of the source. docs/architecture.md lists the categories, features and roles.

A rule is a DCG body whose state is one node: it tests the node, then changes it, or fails.
*/

:- meta_predicate bottom_up(2, +, -), rules(:, +, -), dependents(2, +, -).

%!  fits(+Node, +Test) is semidet.

fits(Node, Test) :- test(Test, Node), !.

test(cat(Category), node(Category, _, _, _)).
test(has(Feature), node(_, _, Features, _)) :- memberchk(Feature, Features).
test(case(Cases), node(_, _, Features, _)) :- memberchk(case(Case), Features), memberchk(Case, Cases).
test(link(Links), node(_, _, Features, _)) :- memberchk(link(Link), Features), memberchk(Link, Links).
test(key(Key), Node) :- head(Node, node(_, lex(Key, _, _), _, _)).
test(keys(Keys), Node) :- head(Node, node(_, lex(Key, _, _), _, _)), memberchk(Key, Keys).
test(pos(Pos), Node) :- sense(Node, sense(Pos, _, _, _, _)).
test(english(English), Node) :- sense(Node, sense(_, English, _, _, _)).
test(flag(Flag), Node) :- sense(Node, Sense), sense_flag(Sense, Flag).
test(slot(Slot), Node) :- sense(Node, sense(_, Frame, _, _, _)), memberchk(slot(Slot, _), Frame).
test(class(Ancestor), Node) :- class(Node, Class), is_a(Class, Ancestor).
test(classes(Ancestors), Node) :- class(Node, Class), is_any(Class, Ancestors).
test(dep(Role), node(_, _, _, Dependents)) :- memberchk(Role-_, Dependents).
test(dep(Role, Test), node(_, _, _, Dependents)) :- member(Role-Node, Dependents), test(Test, Node).
test(only(Roles), node(_, _, _, Dependents)) :- \+ ( member(Role-_, Dependents), \+ memberchk(Role, Roles) ).
test(alone, node(_, _, _, [])).
test(clausal, node(Category, _, _, _)) :- memberchk(Category, [clause, chain]).
test(any, _).
test(not(Test), Node) :- \+ test(Test, Node).
test((First, Second), Node) :- test(First, Node), test(Second, Node).
test((Either ; Or), Node) :- ( test(Either, Node) ; test(Or, Node) ).

%!  head(+Node, -Head) is det.
%
%   A list or a chain stands for its last item, and a quotation for its content.

head(node(_, none, _, Dependents), Head) :-
    last_item(Dependents, Item),
    !,
    head(Item, Head).
head(Node, Node).

last_item([Role-Node|Dependents], Item) :-
    (   last_item(Dependents, Item)
    ->  true
    ;   ( Role == item ; Role == content )
    ->  Item = Node
    ).

%!  sense(+Node, -Sense) is semidet.
%!  class(+Node, -Class) is semidet.
%!  feature(+Node, ?Feature) is semidet.

sense(Node, Sense) :- head(Node, node(_, lex(_, _, [First|_]), _, _)), Sense = First.

class(node(_, _, Features, _), Class) :- memberchk(class(Own), Features), !, Class = Own.
class(node(_, lex(_, _, [Sense|_]), _, _), Class) :- !, sense_class(Sense, Class).
class(node(_, none, _, Dependents), Class) :- last_item(Dependents, Item), class(Item, Class).

feature(node(_, _, Features, _), Feature) :- memberchk(Feature, Features).

%!  subnode(+Node, -Subnode) is multi.
%!  spans(+Node, -Spans) is det.
%!  start(+Node, -Offset) is semidet.
%
%   Spans are those of every word under Node. Offset is where its head word starts in the source.

subnode(Node, Node).
subnode(node(_, _, _, Dependents), Subnode) :- member(_-Dependent, Dependents), subnode(Dependent, Subnode).

spans(Node, Spans) :- findall(Span, ( subnode(Node, node(_, lex(_, Own, _), _, _)), member(Span, Own) ), Spans).

start(Node, Offset) :- subnode(Node, node(_, lex(_, [Offset-_|_], _), _, _)), !.

%!  bottom_up(:Goal, +Node, -Rewritten) is det.

bottom_up(Goal, Node0, Node) :-
    dependents(bottom_up(Goal), Node0, Node1),
    call(Goal, Node1, Node),
    !.

%!  dependents(:Goal)// is det.

dependents(Goal, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    each_dependent(Dependents0, Goal, Dependents).

each_dependent([], _, []).
each_dependent([Role-Node0|Dependents0], Goal, [Role-Node|Dependents]) :-
    call(Goal, Node0, Node),
    each_dependent(Dependents0, Goal, Dependents).

%!  rules(:Rules)// is det.
%
%   Tries each rule once, in order, and all(Rule) until it fails.

rules(Module:Rules, Node0, Node) :- apply_rules(Rules, Module, Node0, Node).

apply_rules([], _, Node, Node).
apply_rules([Rule|Rules], Module, Node0, Node) :-
    (   Rule = all(Repeated)
    ->  (   call(Module:Repeated, Node0, Node1)
        ->  apply_rules([Rule|Rules], Module, Node1, Node)
        ;   apply_rules(Rules, Module, Node0, Node)
        )
    ;   call(Module:Rule, Node0, Node1)
    ->  apply_rules(Rules, Module, Node1, Node)
    ;   apply_rules(Rules, Module, Node0, Node)
    ).

%!  self(-Node)// is det.
%!  become(+Node)// is det.
%!  it(+Test)// is semidet.

self(Node, Node, Node).
become(Node, _, Node).
it(Test, Node, Node) :- test(Test, Node), !.

%!  has(?Feature)// is semidet.
%!  lacks(+Feature)// is semidet.
%!  set(+Feature)// is det.
%!  unset(+Feature)// is det.
%
%   A node has one feature of each name.

has(Feature, Node, Node) :- Node = node(_, _, Features, _), memberchk(Feature, Features).
lacks(Feature, Node, Node) :- Node = node(_, _, Features, _), \+ memberchk(Feature, Features).

set(Feature, node(Category, Lex, Features0, Dependents), node(Category, Lex, [Feature|Features], Dependents)) :-
    functor(Feature, Name, Arity),
    functor(Old, Name, Arity),
    ( selectchk(Old, Features0, Features) -> true ; Features = Features0 ).

unset(Feature, node(Category, Lex, Features0, Dependents), node(Category, Lex, Features, Dependents)) :-
    copy_term(Feature, Old),
    ( selectchk(Old, Features0, Features) -> true ; Features = Features0 ).

%!  inherit(+Features, +From)// is det.
%
%   Takes each of Features from the node From, or loses it if From has none.

inherit([], _) --> [].
inherit([Pattern|Patterns], From) -->
    { copy_term(Pattern, Feature) },
    ( { feature(From, Feature) } -> set(Feature) ; unset(Pattern) ),
    inherit(Patterns, From).

%!  sees(?Role, -Dependent)// is nondet.
%!  no(+Role)// is semidet.
%!  take(?Role, -Dependent)// is nondet.
%!  take_last(?Role, -Dependent)// is nondet.
%!  take_all(+Role, -Dependents)// is det.
%
%   take_last//2 offers the dependents from the head outwards.

sees(Role, Dependent, Node, Node) :- Node = node(_, _, _, Dependents), member(Role-Dependent, Dependents).
no(Role, Node, Node) :- Node = node(_, _, _, Dependents), \+ memberchk(Role-_, Dependents).

take(Role, Dependent, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    select(Role-Dependent, Dependents0, Dependents).

take_last(Role, Dependent, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    select_last(Dependents0, Role-Dependent, Dependents).

select_last([First|Rest0], Item, Rest) :-
    (   select_last(Rest0, Item, Rest1),
        Rest = [First|Rest1]
    ;   Item = First, Rest = Rest0
    ).

take_all(Role, [Dependent|Dependents]) --> take(Role, Dependent), !, take_all(Role, Dependents).
take_all(_, []) --> [].

%!  give(+Role, +Dependent)// is det.
%!  give_first(+Role, +Dependent)// is det.
%!  give_all(+Dependents)// is det.

give(Role, Dependent) --> give_all([Role-Dependent]).

give_first(Role, Dependent, node(Category, Lex, Features, Dependents),
           node(Category, Lex, Features, [Role-Dependent|Dependents])).

give_all(More, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    append(Dependents0, More, Dependents).

%!  recast(?Old, ?New)// is nondet.
%!  recast(?OldRole, ?NewRole, +Test)// is semidet.
%
%   Puts the pair New in the place of the pair Old, from the head outwards; the rule goes on to bind New.

recast(Old, New, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    replace_last(Dependents0, Old, New, Dependents).

replace_last([First|Rest0], Old, New, Result) :-
    (   replace_last(Rest0, Old, New, Rest),
        Result = [First|Rest]
    ;   Old = First, Result = [New|Rest0]
    ).

recast(OldRole, NewRole, Test) --> recast(OldRole-Node, NewRole-Node), { test(Test, Node) }, !.

%!  absorb(+Other)// is det.
%
%   The head word now also translates every word of Other, and takes over its asides.

absorb(Other) -->
    { take_all(aside, Asides, Other, Bare), spans(Bare, Spans) },
    add_spans(Spans),
    foldl(give(aside), Asides).

add_spans(More, node(Category, lex(Key, Spans0, Senses), Features, Dependents),
          node(Category, lex(Key, Spans, Senses), Features, Dependents)) :-
    !,
    append(Spans0, More, Spans).
add_spans(More) --> recast(Role-Item0, Role-Item), { Role \== aside, add_spans(More, Item0, Item) }, !.
add_spans(_) --> [].

%!  mean(+Senses)// is det.

mean(Senses, node(Category, lex(Key, Spans, _), Features, Dependents),
     node(Category, lex(Key, Spans, Senses), Features, Dependents)).
