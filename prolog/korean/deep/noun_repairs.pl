:- module(noun_repairs,
          [ noun_repaired//0,
            alike/2                     % +Left, +Right
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../../tree').

/** <module> Attachments inside a noun phrase: what is listed with what, and what modifies the whole compound */

%!  noun_repaired// is det.

noun_repaired --> rules([first_in, conjunct_of_whole, like_with_like, whole_compound]).

%!  alike(+Left, +Right) is semidet.
%
%   The two are of one broad class, and so may be items of one list.

alike(Left, Right) :-
    class(Left, Class),
    member(Branch, [person, state, group, place, time, concrete, event, abstract]), is_a(Class, Branch),
    !,
    fits(Right, class(Branch)).

% 우리나라 최초의 신문 is the first newspaper in Korea.
first_in -->
    recast(genitive-Rank0, genitive-Rank),
    { fits(Rank0, keys([최초, 최대, 최고, 유일, 최장, 제일])), take(modifier, Range0, Rank0, Rank),
      fits(Range0, (class(place) ; class(state))),
      set(case(locative), Range0, Range) },
    give_first(argument, Range).

% 앞면 3칸·옆면 2칸
conjunct_of_whole -->
    self(Noun),
    splice([Role-node(noun, Own, Marks, [conjunct-First|Inner])|After], [conjunct-First, Role-Next|After]),
    { memberchk(Role, [modifier, genitive]),
      Next = node(noun, Own, Marks, Inner),
      (   fits(First, key(Key)), fits(Noun, key(Key))
      ;   fits(First, dep(number)), fits(Noun, dep(number))
      ;   fits(First, dep(Role)), alike(First, Noun), \+ alike(First, Next)
      )
    }.

% 고려, 송, 요의 대장경
like_with_like -->
    self(Noun), { Noun = node(noun, Lex, Features, Dependents0) },
    { append(Before, [conjunct-First, Role-Next0|After], Dependents0),
      memberchk(Role, [genitive, modifier]), fits(First, (only([conjunct, modifier, aside]), not(has(etcetera(_))))),
      fits(Next0, (cat(noun), only([modifier, aside]))),
      alike(First, Next0), \+ alike(First, Noun),
      ( Role == genitive ; fits(First, pos(name)), fits(Next0, pos(name)) ),
      !,
      partition(plays([conjunct]), Before, Earlier, Others),
      Next0 = node(noun, NextLex, NextFeatures, Inner),
      append(Earlier, [conjunct-First|Inner], All),
      append(Others, [Role-node(noun, NextLex, NextFeatures, All)|After], Dependents)
    },
    become(node(noun, Lex, Features, Dependents)).

% 이러한 이자겸의 독점
whole_compound -->
    self(node(noun, Lex, Features, [genitive-Name0|Rest])),
    { fits(Name0, pos(name)), take(determiner, Determiner, Name0, Name) },
    become(node(noun, Lex, Features, [determiner-Determiner, genitive-Name|Rest])).
% 엄격한 신분 제도
whole_compound -->
    \+ it(( class(act) ; classes([position, time]) ; pos(bound) ; pos(counter) ; has(value(_))
          ; pos(name), not(class(person)) )),
    self(Noun),
    splice(Before, [modifier-First0|After], New),
    { \+ memberchk(modifier-_, Before),
      First0 = node(noun, Own, Marks, Inner),
      fits(First0, (not(has(comma)), not(pos(bound)), not(dep(number)), not(dep(conjunct)), not(class(time)))),
      \+ ( fits(First0, (key(Key), dep(determiner, class(quantity)))), senses(Key, Senses),
           memberchk(sense(counter, _, _, _, _), Senses) ),
      \+ ( fits(First0, (pos(name), class(person))), fits(Noun, class(person)) ),
      ( fits(Noun, pos(name)) -> Rising = [adnominal] ; Rising = [adnominal, genitive, determiner] ),
      partition(rises(Rising), Inner, Raised, Kept),
      Raised \== [],
      append(Raised, [modifier-node(noun, Own, Marks, Kept)|After], New)
    }.

rises(Roles, Role-Node) :- ( memberchk(Role, Roles) ; Role == modifier, fits(Node, flag(etcetera)) ), !.
