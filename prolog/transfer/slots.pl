:- module(slots,
          [ slot_case/2,                % ?Slot, ?Case
            may_fill/3                  % +Slot, +Classes, +Node
          ]).
:- encoding(utf8).
:- use_module('../tree').

/** <module> Which phrases a slot of a frame accepts */

%!  slot_case(?Slot, ?Case) is nondet.

slot_case(obj, object).
slot_case(to, locative). slot_case(to, dative).
slot_case(from, setting). slot_case(from, source).
slot_case(as, instrumental). slot_case(as, role).
slot_case(with, comitative). slot_case(with, and).
slot_case(comp, subject). slot_case(comp, complement).

%!  may_fill(+Slot, +Classes, +Node) is semidet.
%
%   A time, a manner or a setting for the whole sentence has the particle of a slot without being its filler.

may_fill(obj, _, _) :- !.
may_fill(_, Classes, Node) :- Classes \== [], fits(Node, classes(Classes)), !.
may_fill(to, _, Node) :- !, \+ fits(Node, (class(time) ; key(이), alone, has(fronted))).
may_fill(from, _, Node) :- !, \+ fits(Node, (has(topic), case([setting]))).
may_fill(as, _, Node) :- fits(Node, (has(fronted), classes([act, event, disease]))), !, fail.
may_fill(_, _, Node) :- \+ fits(Node, pos(attr)).
