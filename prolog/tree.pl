:- module(tree,
          [ fits/2,                     % +Node, +Test
            head/2,                     % +Node, -Head
            sense/2,                    % +Node, -Sense
            class/2,                    % +Node, -Class
            feature/2,                  % +Node, ?Feature
            plays/2,                    % +Roles, +Dependent
            fitting/2,                  % +Test, +Node
            start/2,                    % +Node, -Offset
            subnode/2,                  % +Node, -Subnode
            bottom_up/3,                % :Goal, +Node, -Rewritten
            rules//1,                   % :Rules
            dependents//1,              % :Goal
            self//1, become//1, it//1, has//1, lacks//1, set//1, unset//1, inherit//2, forget//1,
            sees//2, sees_all//2, no//1, take//2, take_last//2, take_all//2, give//2, give_first//2, give_all//1,
            recast//2, recast//3, splice//2, splice//3,
            absorb//1, absorb_word//1, absorb_spans//1, mean//1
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
%!  fitting(+Test, +Node) is semidet.
%!  plays(+Roles, +Dependent) is semidet.
%
%   The last two are for include/3 and partition/4. Dependent is Role-Node.

fits(Node, Test) :- test(Test, Node), !.

fitting(Test, Node) :- fits(Node, Test).

plays(Roles, Role-_) :- memberchk(Role, Roles).

test(cat(Category), node(Category, _, _, _)).
test(has(Feature), node(_, _, Features, _)) :- memberchk(Feature, Features).
test(case(Cases), node(_, _, Features, _)) :- memberchk(case(Case), Features), memberchk(Case, Cases).
test(link(Links), node(_, _, Features, _)) :- memberchk(link(Link), Features), memberchk(Link, Links).
test(key(Key), Node) :- key(Node, Key).
test(keys(Keys), Node) :- key(Node, Key), memberchk(Key, Keys).
test(pos(Pos), Node) :- sense(Node, sense(Pos, _, _, _, _)).
test(english(English), Node) :- sense(Node, sense(_, English, _, _, _)).
test(flag(Flag), Node) :- sense(Node, sense(_, _, _, Flags, _)), memberchk(Flag, Flags).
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

last_item(Dependents, Item) :- last_item(Dependents, none, Item), Item \== none.

last_item([], Item, Item).
last_item([Role-Node|Dependents], Latest, Item) :-
    (   Role \== item, Role \== content
    ->  last_item(Dependents, Latest, Item)
    ;   last_item(Dependents, Node, Item)
    ).

key(node(_, Lex, _, Dependents), Key) :-
    ( Lex = lex(Own, _, _) -> Key = Own ; last_item(Dependents, Item), key(Item, Key) ).

%!  sense(+Node, -Sense) is semidet.
%!  class(+Node, -Class) is semidet.
%!  feature(+Node, ?Feature) is semidet.

sense(node(_, Lex, _, Dependents), Sense) :-
    ( Lex = lex(_, _, Senses) -> Senses = [Sense|_] ; last_item(Dependents, Item), sense(Item, Sense) ).

class(node(_, _, Features, _), Class) :- memberchk(class(Own), Features), !, Class = Own.
class(node(_, lex(_, _, [sense(_, _, Own, _, _)|_]), _, _), Class) :- !, Class = Own.
class(node(_, none, _, Dependents), Class) :- last_item(Dependents, Item), class(Item, Class).

feature(node(_, _, Features, _), Feature) :- memberchk(Feature, Features).

%!  subnode(+Node, -Subnode) is multi.
%!  start(+Node, -Offset) is semidet.
%
%   Offset is where the head word starts in the source.

subnode(Node, Node).
subnode(node(_, _, _, Dependents), Subnode) :- member(_-Dependent, Dependents), subnode(Dependent, Subnode).

start(Node, Offset) :- subnode(Node, node(_, lex(_, [Offset-_|_], _), _, _)), !.

%!  bottom_up(:Goal, +Node, -Rewritten) is det.

bottom_up(Goal, node(Category, Lex, Features, Dependents0), Node) :-
    all_bottom_up(Dependents0, Goal, Dependents),
    call(Goal, node(Category, Lex, Features, Dependents), Node),
    !.

all_bottom_up([], _, []).
all_bottom_up([Role-Node0|Dependents0], Goal, [Role-Node|Dependents]) :-
    bottom_up(Goal, Node0, Node),
    all_bottom_up(Dependents0, Goal, Dependents).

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
    without(Old, Features0, Features).

unset(Feature, node(Category, Lex, Features0, Dependents), node(Category, Lex, Features, Dependents)) :-
    copy_term(Feature, Old),
    without(Old, Features0, Features).

without(Feature, Features0, Features) :-
    ( memberchk(Feature, Features0) -> selectchk(Feature, Features0, Features) ; Features = Features0 ).

%!  inherit(+Features, +From)// is det.
%!  forget(+Features)// is det.
%
%   inherit//2 takes each of Features from the node From, or loses it if From has none. forget//1 loses them all.

inherit([], _) --> [].
inherit([Pattern|Patterns], From) -->
    { copy_term(Pattern, Feature) },
    ( { feature(From, Feature) } -> set(Feature) ; unset(Pattern) ),
    inherit(Patterns, From).

forget([]) --> [].
forget([Feature|Features]) --> unset(Feature), forget(Features).

%!  sees(?Role, -Dependent)// is nondet.
%!  sees_all(+Role, -Dependents)// is det.
%!  no(+Role)// is semidet.
%!  take(?Role, -Dependent)// is nondet.
%!  take_last(?Role, -Dependent)// is nondet.
%!  take_all(+Role, -Dependents)// is det.
%
%   take_last//2 offers the dependents from the head outwards.

sees(Role, Dependent, Node, Node) :- Node = node(_, _, _, Dependents), member(Role-Dependent, Dependents).
no(Role, Node, Node) :- Node = node(_, _, _, Dependents), \+ memberchk(Role-_, Dependents).

sees_all(Role, Nodes, Node, Node) :- Node = node(_, _, _, Dependents), with_role(Dependents, Role, Nodes).

with_role([], _, []).
with_role([Own-Node|Dependents], Role, Nodes) :-
    ( Own == Role -> Nodes = [Node|More] ; Nodes = More ),
    with_role(Dependents, Role, More).

take(Role, Dependent, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    select(Role-Dependent, Dependents0, Dependents).

take_last(Role, Dependent, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    select_last(Dependents0, Role-Dependent, Dependents).

select_last([First|Rest0], Item, [First|Rest]) :- select_last(Rest0, Item, Rest).
select_last([Item|Rest], Item, Rest).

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

replace_last([First|Rest0], Old, New, [First|Rest]) :- replace_last(Rest0, Old, New, Rest).
replace_last([Old|Rest], Old, New, [New|Rest]).

recast(OldRole, NewRole, Test) --> recast(OldRole-Node, NewRole-Node), { test(Test, Node) }, !.

%!  splice(?Old, ?New)// is nondet.
%!  splice(-Before, ?Old, ?New)// is nondet.
%
%   The dependents are Before and then the list Old, and become Before and then New. Before is tried shortest first,
%   and the rule goes on to bind New. So splice([adverb-A, adverb-B|After], [adverb-B, adverb-A|After]) swaps two.

splice(Old, New, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    replace_tail(Dependents0, Old, New, Dependents).

replace_tail(Old, Old, New, New).
replace_tail([First|Rest0], Old, New, [First|Rest]) :- replace_tail(Rest0, Old, New, Rest).

splice(Before, Old, New, node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    append(Before, Old, Dependents0),
    append(Before, New, Dependents).

%!  absorb(+Other)// is det.
%!  absorb_word(+Lex)// is det.
%!  absorb_spans(+Spans)// is det.
%
%   The head word now also translates every word of the node Other, and takes over its asides; or just one word; or
%   just these stretches of the source.

absorb(Other) -->
    { take_all(aside, Asides, Other, Bare), spans(Bare, Spans) },
    absorb_spans(Spans),
    foldl(give(aside), Asides).

spans(Node, Spans) :- findall(Span, ( subnode(Node, node(_, lex(_, Own, _), _, _)), member(Span, Own) ), Spans).

absorb_word(none) --> [].
absorb_word(lex(_, Spans, _)) --> absorb_spans(Spans).

absorb_spans(More, node(Category, lex(Key, Spans0, Senses), Features, Dependents),
             node(Category, lex(Key, Spans, Senses), Features, Dependents)) :-
    !,
    append(Spans0, More, Spans).
absorb_spans(More) --> recast(Role-Item0, Role-Item), { Role \== aside, absorb_spans(More, Item0, Item) }, !.
absorb_spans(_) --> [].

%!  mean(+Senses)// is det.

mean(Senses, node(Category, lex(Key, Spans, _), Features, Dependents),
     node(Category, lex(Key, Spans, Senses), Features, Dependents)).

%   Compiling the vocabulary
%
%   Most rules fail at their first test, so in a module that imports them the commonest words are replaced by their
%   definitions as it loads. A test is unfolded from the clauses of test/2: a new test needs nothing here.

inline(fits(Node, Test), ( Goal -> true ; fail )) :- unfolded(test(Test, Node), Goal).
inline(it(Test, Node, Same), ( Goal -> Same = Node ; fail )) :- unfolded(test(Test, Node), Goal).
inline(feature(Node, Feature), Goal) :- unfolded(test(has(Feature), Node), Goal).
inline(has(Feature, Node, Same), ( Goal, Same = Node )) :- unfolded(test(has(Feature), Node), Goal).
inline(self(Self, Node, Same), ( Self = Node, Same = Node )).
inline(recast(OldRole, NewRole, Test, Node0, Node),
       ( tree:recast(OldRole-Dependent, NewRole-Dependent, Node0, Node), Goal -> true ; fail )) :-
    unfolded(test(Test, Dependent), Goal).
inline(rules(Rules, Node0, Node), Goal) :- is_list(Rules), in_turn(Rules, Node0, Node, Goal).

unfolded(test(Test, Node), Goal) :-
    nonvar(Test),
    clause(test(Test, Shape), Body),
    !,
    ( var(Shape) -> Shape = Node, Goal = Rest ; Goal = ( Node = Shape, Rest ) ),
    unfolded(Body, Rest).
unfolded((First0, Second0), (First, Second)) :- !, unfolded(First0, First), unfolded(Second0, Second).
unfolded((Either0 ; Or0), (Either ; Or)) :- !, unfolded(Either0, Either), unfolded(Or0, Or).
unfolded(\+ Goal0, \+ Goal) :- !, unfolded(Goal0, Goal).
unfolded(memberchk(Item, List), Item = Only) :- is_list(List), List = [Only], !.
unfolded(true, true) :- !.
unfolded(Goal, tree:Goal).

in_turn([], Node0, Node, Node = Node0).
in_turn([Rule|Rules], Node0, Node, ( ( Try -> Then ; Node1 = Node0 ), Rest )) :-
    (   Rule = all(Once)
    ->  prolog_load_context(module, Module), Then = tree:apply_rules([Rule], Module, Changed, Node1)
    ;   Once = Rule, Then = ( Node1 = Changed )
    ),
    Once =.. Parts,
    append(Parts, [Node0, Changed], All),
    Try =.. All,
    in_turn(Rules, Node1, Node, Rest).

:- multifile user:goal_expansion/2.

user:goal_expansion(Goal, Inline) :-
    functor(Goal, Name, Arity),
    memberchk(Name/Arity, [fits/2, it/3, feature/2, has/3, self/3, recast/5, rules/3]),
    prolog_load_context(module, Module),
    current_predicate(Module:Name/Arity),
    predicate_property(Module:Goal, imported_from(tree)),
    inline(Goal, Inline).
