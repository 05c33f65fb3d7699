:- module(wait_and_see,
          [ wait_and_see/5,             % +Grammar, :Ranker, +Leaves, -Tree, -Steps
            observing/2                 % :Observer, :Goal
          ]).
:- encoding(utf8).

/** <module> Marcus's wait-and-see parser

The state is a stack of unfinished nodes and a buffer of which three cells can be seen. A node is
node(Head, Dependents), where Dependents is a list of Role-Node. The node on top of the stack
activates one packet of rules, and the first rule whose conditions hold acts by create, attach and
drop. Nothing is undone. Each word is pushed once and attached once, so time is linear.

A grammar is a module that defines

  - packet(+Head, -Packet)
  - packet_rule(+Packet, +Top, +Cells, -Name, -Role, -Force), where Force is `firm` or `ranked`

A ranked rule competes with waiting: it fires if call(Ranker, Name, Stack, Cells) succeeds, or if
there is nothing left to wait for.
*/

:- meta_predicate wait_and_see(+, 3, +, -, -), observing(1, 0).

%!  wait_and_see(+Grammar, :Ranker, +Leaves, -Tree, -Steps) is det.
%
%   Steps names the rules that fired. What no rule could join hangs from the root in the role `fragment`.

wait_and_see(Grammar, Ranker, Leaves, Tree, Steps) :-
    maplist(leaf_node, Leaves, Buffer),
    run([], Buffer, Grammar, Ranker, Tree, Steps).

leaf_node(Leaf, node(Leaf, [])).

%!  observing(:Observer, :Goal) is semidet.
%
%   While Goal runs, Observer is called with step(Stack, Cells, Name, Actions) before each rule acts.

observing(Observer, Goal) :-
    b_setval(parser_observer, Observer),
    once(Goal),
    b_setval(parser_observer, []).

observe(Step) :- ( nb_current(parser_observer, Observer), Observer \== [] -> call(Observer, Step) ; true ).

run([], [Tree], _, _, Tree, []) :- !.
run(Stack0, Buffer0, Grammar, Ranker, Tree, [Name|Steps]) :-
    cells(Buffer0, Cells),
    active_rule(Stack0, Cells, Grammar, Ranker, Name, Actions),
    observe(step(Stack0, Cells, Name, Actions)),
    foldl(act, Actions, Stack0-Buffer0, Stack-Buffer),
    run(Stack, Buffer, Grammar, Ranker, Tree, Steps).

cells([First, Second, Third|_], [First, Second, Third]) :- !.
cells(Cells, Cells).

active_rule(Stack, Cells, Grammar, Ranker, Name, Actions) :-
    Stack = [Top|_],
    Top = node(Head, _),
    Grammar:packet(Head, Packet),
    once(Grammar:packet_rule(Packet, Top, Cells, Name, Role, Force)),
    ( Force == firm ; Cells = [_] ; call(Ranker, Name, Stack, Cells) ),
    !,
    adjoin(Role, Actions).
active_rule(_, [_], _, _, fragment, Actions) :-
    !,
    adjoin(fragment, Actions).
active_rule(_, _, _, _, wait, [create, attach(head)]).

% The waiting node returns to the buffer, and a new node takes it and the head that has arrived.
adjoin(Role, [drop, create, attach(Role), attach(head), drop]).

act(create, Stack-Buffer, [node(none, [])|Stack]-Buffer).
act(drop, [Top|Stack]-Buffer, Stack-[Top|Buffer]).
act(attach(Role), [Top0|Stack]-[First|Buffer], [Top|Stack]-Buffer) :-
    attached(Role, First, Top0, Top).

attached(head, node(Head, Inner), node(_, Outer), node(Head, Dependents)) :-
    !,
    append(Outer, Inner, Dependents).
attached(Role, Node, node(Head, Before), node(Head, Dependents)) :-
    append(Before, [Role-Node], Dependents).
