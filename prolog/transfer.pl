:- module(transfer,
          [ transfer/3                  % +Scene, +Deep, -English
          ]).
:- encoding(utf8).
:- use_module(transfer/articles).
:- use_module(transfer/chain_roles).
:- use_module(transfer/clause_roles).
:- use_module(transfer/noun_roles).

/** <module> Deep structure to an English tree

Each node, from the root down, gives its dependents their English roles and function words: lead(Tokens) before a
phrase and trail(Tokens) after it. What is left for generation is order and inflection.
*/

%!  transfer(+Scene, +Deep, -English) is det.

transfer(scene(Style, _), Deep, English) :- transferred(Style, root, Deep, English).

transferred(Style, Role, Node0, node(Category, Lex, Features, Dependents)) :-
    arg(1, Node0, Kind),
    own_rules(Kind, Style, Role, Node0, node(Category, Lex, Features, Dependents0)),
    !,
    maplist(transferred_dependent(Style, Category, Role), Dependents0, Dependents).

% The items of a list play the list's own part.
transferred_dependent(Style, Category, Above, Role-Node0, Role-Node) :-
    ( memberchk(Role, [item, content]), Category \== chain -> Part = Above ; Part = Role ),
    transferred(Style, Part, Node0, Node).

own_rules(clause, Style, _) --> clause_roles(Style).
own_rules(chain, _, _) --> chain_roles.
own_rules(noun, Style, Role) --> fix_number(Role), noun_roles(Style), article(Role).
own_rules(list, Style, _) --> noun_roles(Style), list_habits.
own_rules(quoted, Style, _) --> noun_roles(Style), list_habits.
own_rules(date, Style, _) --> noun_roles(Style).
own_rules(_, _, _) --> [].
