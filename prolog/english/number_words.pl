:- module(number_words,
          [ cardinal/2,                 % +Number, -Atom
            ordinal/2,                  % +Integer, -Atom
            ordinal_digits/2,           % +Integer, -Atom
            month_name/2                % ?Number, ?Name
          ]).
:- encoding(utf8).

/** <module> Numbers as English prose writes them
*/

%!  cardinal(+Number, -Atom) is det.
%
%   Words up to ten, then 307, 12,000, 340 million and 1.5 billion. Nothing is rounded.

cardinal(Number, Atom) :-
    (   Number =:= truncate(Number)
    ->  Whole is truncate(Number),
        whole(Whole, Atom0)
    ;   decimal(Number, Atom0)
    ),
    Atom = Atom0.

whole(Number, Atom) :-
    small(Number, Atom, _),
    !.
whole(Number, Atom) :-
    scale(Unit, Name),
    abs(Number) >= Unit,
    ( Name == trillion -> true ; abs(Number) < Unit * 1000 ),
    Number mod (Unit // 100) =:= 0,
    !,
    (   Number mod Unit =:= 0
    ->  Count is Number // Unit,
        grouped(Count, Digits)
    ;   Count is Number / float(Unit),
        decimal(Count, Digits)
    ),
    atomic_list_concat([Digits, Name], ' ', Atom).
whole(Number, Atom) :-
    grouped(Number, Atom).

scale(1_000_000_000_000, trillion).
scale(1_000_000_000, billion).
scale(1_000_000, million).

% The fewest places that read back as the same float.
decimal(Number, Atom) :-
    Size is abs(float(Number)),
    once(( between(1, 340, Places),
           format(atom(Digits), '~*f', [Places, Size]),
           atom_number(Digits, Size)
         )),
    atomic_list_concat([_, Fraction], '.', Digits),
    Whole is truncate(Size),
    grouped(Whole, Grouped),
    ( Number < 0 -> Sign = (-) ; Sign = '' ),
    atomic_list_concat([Sign, Grouped, '.', Fraction], Atom).

% format's ~D would follow the locale.
grouped(Number, Atom) :-
    (   abs(Number) < 1000
    ->  format(atom(Atom), '~d', [Number])
    ;   Thousands is Number // 1000,
        Rest is abs(Number) mod 1000,
        grouped(Thousands, Front),
        format(atom(Atom), '~w,~|~`0t~d~3+', [Front, Rest])
    ).

%!  ordinal(+Integer, -Atom) is det.
%
%   Words up to tenth, then 11th and 21st.

ordinal(Number, Atom) :-
    (   Number > 0, small(Number, _, Word)
    ->  Atom = Word
    ;   ordinal_digits(Number, Atom)
    ).

%!  ordinal_digits(+Integer, -Atom) is det.

ordinal_digits(Number, Atom) :-
    Last is abs(Number) mod 10,
    (   abs(Number) mod 100 // 10 =\= 1,
        memberchk(Last-Suffix, [1-st, 2-nd, 3-rd])
    ->  true
    ;   Suffix = th
    ),
    grouped(Number, Digits),
    atom_concat(Digits, Suffix, Atom).

small(0, zero, zeroth).   small(1, one, first).   small(2, two, second).  small(3, three, third).
small(4, four, fourth).   small(5, five, fifth).  small(6, six, sixth).   small(7, seven, seventh).
small(8, eight, eighth).  small(9, nine, ninth).  small(10, ten, tenth).

%!  month_name(?Number, ?Name) is nondet.

month_name(1, 'January').   month_name(2, 'February').  month_name(3, 'March').     month_name(4, 'April').
month_name(5, 'May').       month_name(6, 'June').      month_name(7, 'July').      month_name(8, 'August').
month_name(9, 'September'). month_name(10, 'October').  month_name(11, 'November'). month_name(12, 'December').
