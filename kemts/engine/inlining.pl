:- module(inlining, []).
:- encoding(utf8).

/** <module> Shortcuts taken while the grammar is compiled

Each rewrites a goal whose arguments are known in the source into one that does the same in fewer steps. The grammar
gives the same answers without this file, which is not part of the compiled program.
*/

:- use_module(library(apply), [maplist/2]).

%!  inlined(+Goal, -Faster) is semidet.

inlined(memberchk(Item, Atoms), ( var(Item) -> Item = First ; Comparisons )) :-
    var(Item),
    var_property(Item, fresh(false)),
    is_list(Atoms),
    maplist(atom, Atoms),
    Atoms = [First|_],
    comparisons(Atoms, Item, Comparisons).
inlined(once(Goal), ( Goal -> true ; fail )).
inlined(forall(Condition, Action), \+ ( Condition, \+ Action )).
inlined(memo(Table, Key-Value, Goal),
        ( dprolog:remembered(Key, Table, Known) -> Value = Known ; dprolog:memo(Table, Key-Value, Module:Goal) )) :-
    imported(memo(_, _, _), dprolog),
    prolog_load_context(module, Module).

imported(Head, From) :-
    prolog_load_context(module, Module),
    functor(Head, Name, Arity),
    current_predicate(Module:Name/Arity),
    predicate_property(Module:Head, imported_from(From)).

comparisons([], _, fail).
comparisons([Atom|Atoms], Item, ( Item == Atom -> true ; Others )) :-
    comparisons(Atoms, Item, Others).

:- multifile user:goal_expansion/2.

user:goal_expansion(Goal, Faster) :-
    prolog_load_context(module, Module),
    module_property(Module, class(user)),
    inlined(Goal, Faster).
