:- module(benchmark,
          [ time_stages/1,              % -Nothing
            stage_times/1,              % -Rows
            look_up_times/2             % +Count, -Rows
          ]).
:- encoding(utf8).
:- use_module(library(prolog_wrap), [wrap_predicate/4]).
:- use_module('../prolog/dprolog').

/** <module> The figures of benchmark.py that are taken inside Prolog

Every argument is a string. A row is a name, a tab and a number of CPU seconds.
*/

% stage(Name, Goal): the goals of pipeline:translate/5.
stage(morph, morphemes/3).
stage(units, units/3).
stage(parse, parse/2).
stage(deep, scene/4).
stage(deep, deep_structure/4).
stage(deep, resolve/4).
stage(transfer, transfer/3).
stage(generation, generate/2).
stage(generation, restore_dropped/4).
stage(generation, translation/5).

%!  time_stages(-Nothing) is det.
%
%   From now on, count the time that each stage takes, its look-ups included.

time_stages("") :-
    forall(stage(Name, Functor/Arity),
           ( functor(Head, Functor, Arity),
             predicate_property(pipeline:Head, number_of_clauses(_)),
             predicate_property(pipeline:Head, implementation_module(Module)),
             wrap_predicate(Module:Head, benchmark, Wrapped, benchmark:timed(Name, Wrapped)) )).

timed(_, Goal) :-
    nb_current(benchmark_inside, true),
    !,
    call(Goal).
timed(Name, Goal) :-
    b_setval(benchmark_inside, true),
    statistics(cputime, Start),
    call_cleanup(once(Goal), ( statistics(cputime, End), flag(Name, Sum, Sum + End - Start) )),
    b_setval(benchmark_inside, false).

%!  stage_times(-Rows) is det.
%
%   The time since the last call.

stage_times(Rows) :-
    findall(Name, stage(Name, _), Listed),
    list_to_set(Listed, Names),
    findall(Name-Seconds, ( member(Name, Names), flag(Name, Seconds, 0) ), Times),
    rows(Times, Rows).

:- dynamic in_memory/3.

%!  look_up_times(+Count, -Rows) is det.
%
%   The time to find every sense of one word of the dictionary, in three ways, over Count words chosen at random.

look_up_times(CountText, Rows) :-
    number_string(Count, CountText),
    refresh_store,
    seconds(forall(ext(ko_en(Key, Pos, Entry)), assertz(in_memory(Key, Pos, Entry))), Loading),
    findall(Key, in_memory(Key, _, _), All),
    set_random(seed(1)),
    random_permutation(All, Shuffled),
    once(findnsols(Count, Key, member(Key, Shuffled), Keys)),
    Keys = [First|_],
    once(in_memory(First, _, _)),       % builds the index
    each(Key, Keys, ext(ko_en(Key, _, _)), Indexed),
    each(Key, Keys, in_memory(Key, _, _), Held),
    each(Key, [First], ( ext(ko_en(Any, _, _)), Any == Key ), Scanned),
    length(All, Size),
    rows([indexed-Indexed, held-Held, scanned-Scanned, loading-Loading, clauses-Size], Rows).

each(Key, Keys, Goal, Each) :-
    seconds(forall(member(Key, Keys), findall(x, Goal, [_|_])), Seconds),
    length(Keys, Count),
    Each is Seconds / Count.

seconds(Goal, Seconds) :-
    statistics(cputime, Start),
    once(Goal),
    statistics(cputime, End),
    Seconds is End - Start.

rows(Pairs, Rows) :-
    with_output_to(string(Rows), forall(member(Name-Number, Pairs), format("~w\t~w~n", [Name, Number]))).
