:- module(chains,
          [ chained//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module('../../wording').

/** <module> Coordinate clauses become the items of a chain

Korean hangs each clause on the next, with the topic on the last. In a chain they are equals, and the
topic stands in the first that can have it.
*/

%!  chained// is det.

chained --> it(alone), !.
chained --> rules([chain, whole_reason, errand]).

% 성을 쌓고 창고를 지었다
chain -->
    self(node(clause, Lex, Features, Dependents)),
    { append(Front, [clause-Nearest|Own], Dependents),
      coordinate(Nearest),
      \+ ( member(clause-Later, Own), coordinate(Later) ),
      !,
      append(Front, [clause-Nearest], Earlier),
      gather(Earlier, [], Items0, Kept),
      append(Kept, Own, Remaining),
      Whole = node(clause, Lex, Features, Remaining),
      shared(Shared),
      forget(Shared, Whole, Last0),
      inherit([mood(_), relative(_), time(_)], Whole, Last0, Last),
      append(Items0, [item-Last], Items)
    },
    become(node(chain, none, [], Items)),
    inherit([mood(_), relative(_), time(_)|Shared], Whole).

shared([link(_), marker(_), nominal(_), reported, case(_), adnominal, topic, comma, after(_), caused]).

coordinate(Clause) :- feature(Clause, link(Link)), wording(coordinator, Link, _).

%   What waits before a coordinate clause moves into it, unless that clause has its own.

gather([], Waiting, [], Waiting).
gather([Role-Node|Dependents], Waiting, Items, Kept) :-
    (   Role == clause, coordinate(Node)
    ->  links(Node, [item-First0|Others]),
        partition(moves_into(First0), Waiting, Moving, Staying),
        First0 = node(Category, Lex, Features, Own),
        append(Moving, Own, All),
        append([item-node(Category, Lex, Features, All)|Others], More, Items),
        gather(Dependents, Staying, More, Kept)
    ;   append(Waiting, [Role-Node], Longer),
        gather(Dependents, Longer, Items, Kept)
    ).

links(Chain, Items) :-
    Chain = node(chain, _, _, Items0),
    !,
    append(Front, [item-Last0], Items0),
    inherit([link(_), marker(_), comma, after(_)], Chain, Last0, Last),
    append(Front, [item-Last], Items).
links(Clause, [item-Clause]).

moves_into(Clause, Role-Node) :-
    (   Role == argument, fits(Node, (case([none, subject]), not(class(time))))
    ->  \+ fits(Clause, dep(argument, (case([none]), has(topic), not(class(time))))),
        \+ fits(Clause,
                (dep(argument, case([subject])), not(pos(adj)), not(keys([되, 있, 없, 아니])), not(has(copula))))
    ;   Role == argument, fits(Node, case([object]))
    ->  \+ fits(Clause, dep(argument, case([object])))
    ;   memberchk(Role, [argument, adverb, clause, leader])
    ).

% 신하에게 명하여 쌓게 하였다, 사람을 보내어 바쳤다: what follows is what the person is to do.
errand -->
    self(Chain), { Chain = node(chain, none, Features, Items0) },
    { last(Items0, item-Final),
      sending(Final, Items0, Before, Sending, Tasks0),
      (   fits(Final, (has(causative(cause)), only([complement, aside]))),
          fits(Sending,
               (dep(argument, (case([dative, object, locative]), class(agent))) ; keys([명하, 시키, 명령하, 전지하])))
      ->  take(complement, Task, Final, Shell)
      ;   fits(Sending, (keys([보내, 파견하, 시키]), dep(argument, (case([object]), class(person))))),
          fits(Final, not(has(causative(_)))),
          forget([mood(_), relative(_), time(_)], Final, Bare), set(operators([]), Bare, Task),
          Shell = node(clause, none, [], [])
      ),
      \+ ( member(_-Other, Tasks0), fits(Other, dep(argument, (case([subject]) ; has(topic), case([none])))) ),
      !,
      once(append(Earlier, [_], Tasks0)),
      ( Earlier == [] -> Tasks = Task ; append(Earlier, [item-Task], Steps), Tasks = node(chain, none, [], Steps) ),
      set(link(intention), Tasks, Purpose0), unset(caused, Purpose0, Purpose),
      inherit([operators(_), link(_), comma, mood(_), relative(_), time(_)], Final, Sending, Sent0),
      absorb(Shell, Sent0, Sent1),
      give(clause, Purpose, Sent1, Sent),
      append(Before, [item-Sent], Items)
    },
    (   { Before == [] }
    ->  become(Sent), { shared(Shared) }, inherit(Shared, Chain)
    ;   become(node(chain, none, Features, Items))
    ).

% Only a causative can look further back than the clause before it.
sending(Final, Items, Before, Sending, Tasks) :-
    ( fits(Final, has(causative(_))) -> Tasks = [_|_] ; Tasks = [_] ),
    append(Before, [item-Sending|Tasks], Items),
    fits(Sending, link([and_then])).

% -기 때문이다 covers every clause of the chain.
whole_reason -->
    self(node(chain, none, Features, [item-First0|Items0])),
    { last(Items0, item-Last0),
      feature(Last0, operators(Closing0)), selectchk(because-Origin, Closing0, Closing),
      set(operators(Closing), Last0, Last),
      append(Middle, [_], Items0),
      feature(First0, operators(Opening0)), append(Opening0, [because-Origin], Opening),
      set(operators(Opening), First0, First),
      append([item-First|Middle], [item-Last], Items)
    },
    become(node(chain, none, Features, Items)).
