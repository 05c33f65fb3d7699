:- module(omitted,
          [ supply_subject//2           % +Style, +Given
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(referents).

/** <module> The subject that Korean leaves out

It comes from the noun that a relative clause describes, the clause before, the clause above, the paragraph, or the
style of the text, in that order. Failing those, the clause becomes passive.
*/

%!  supply_subject(+Style, +Given)// is det.
%
%   Given is `none`, `free` (anyone's action), or a referent in one of
%
%     - gap(_): the noun that the clause describes
%     - shared(_): the subject of the clause before
%     - controller(_): the subject of the clause above
%     - mentioned_here(_): the topic of an earlier clause
%     - mentioned(_): what the paragraph was last about

supply_subject(_, _) --> sees(subject, _), !.
supply_subject(_, _) --> it((has(mood(order)) ; has(mood(proposal)) ; has(caused))), lacks(link(if)), !.
supply_subject(talk, none) -->
    it((has(mood(plain)), pos(verb), not(has(copula)), has(tense(present)), (has(after([!])) ; has(request)))),
    !,
    set(mood(order)).
supply_subject(_, gap(Referent)) --> !, rules([passive_gap]), pronoun(Referent, [elided]).
supply_subject(_, shared(Referent)) -->
    !,
    rules([passive_gap]), rules([shared_patient(Referent)]), pronoun(Referent, [elided]).
supply_subject(_, controller(Referent)) --> !, pronoun(Referent, [controlled]).
supply_subject(_, mentioned_here(Referent)) --> !, rules([shared_patient(Referent)]), pronoun(Referent, []).
supply_subject(_, free) --> !, pronoun(ref(they, agent), [controlled, vague]).
supply_subject(_, mentioned(Referent)) -->
    ( { Referent = ref(_, agent) }, acted -> [] ; \+ acted ),
    !,
    pronoun(Referent, []).
supply_subject(court, _) -->
    ( acted ; it((pos(verb), has(collocation), not(english([be|_])))) ), lacks(relative(_)),
    !,
    { concept_node(noun, sovereign, King) }, give_first(subject, King).
supply_subject(talk, _) -->
    it(( pos(verb), not(has(copula)), not(has(passive)), not(has(existential)), not(flag(subj(_)))
       ; has(respectful)
       ; pos(adj), (flag(subj([person|_])) ; has(collocation))
       ; has(operators([want-_|_])) )),
    !,
    (   it(( has(mood(question)), not(has(operators([can-_]))), not(has(operators([may-_]))),
             not(has(operators([must-_])))
           ; has(respectful) ))
    ->  pronoun(ref(you, agent), [])
    ;   pronoun(ref(i, agent), [])
    ).
supply_subject(_, _) --> agentless_passive, !.
supply_subject(_, _) --> acted, \+ it((slot(obj), not(dep(slot(obj))))), !, pronoun(ref(they, agent), [vague]).
supply_subject(_, _) --> it(flag(subj(Classes))), { memberchk(person, Classes) }, !, pronoun(ref(he, agent), [vague]).
supply_subject(_, _) --> rules([shared_patient(ref(it, thing))]), pronoun(ref(it, thing), [vague]).

acted -->
    it((pos(verb), not(has(copula)), not(has(passive)), not(has(intransitive)), not(english([be|_])),
        (dep(slot(_)) ; dep(quotation) ; dep(complement) ; classes([motion, social, communication, cognition])))).

pronoun(Referent, Features) --> { pronoun_node(Referent, Features, Node) }, give_first(subject, Node).

% 돌을 깎아 세운 비석
passive_gap --> has(gap(slot(obj))), no(slot(obj)), it(slot(obj)), set(passive), set(gap(subject)).

% 이 탑은 무너져 1970년에 복원하였다
shared_patient(ref(_, thing)) -->
    it((slot(obj), pos(verb), not(dep(slot(obj))), not(flag(erg)), not(dep(quotation)), not(has(intransitive)),
        not(dep(complement)), not(english([be|_])), not(english([have|_])))),
    set(passive).

agentless_passive -->
    has(operators(Operators)),
    { \+ ( member(Meaning-_, Operators), memberchk(Meaning, [want, try, decide, plan, hope, wish, pretend]) ) },
    lacks(passive), lacks(causative(_)), it(english([Verb|Rest])), it(pos(verb)),
    { \+ memberchk(Verb, [be, have, become, go, come]) },
    (   { ( Rest = [slot(Slot, _)|_] ; Rest = [Word, slot(Slot, _)|_], atom(Word), Slot == obj ),
          memberchk(Slot, [obj, noun]) },
        recast(slot(Slot), subject, (not(clausal) ; dep(subject) ; has(nominal(fact)) ; has(nominal(whether))))
    ->  []
    ;   sees(quotation, _), pronoun(ref(it, thing), [vague])
    ),
    set(passive), set(agentless).
