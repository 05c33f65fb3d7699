:- module(run, [run_all/0]).
:- encoding(utf8).

/** <module> Load every Prolog source and run every plunit test

    python scripts/run_prolog.py tests/prolog/run.pl run_all
*/

:- use_module(library(check), [list_undefined/0]).
:- use_module(library(filesex), [directory_member/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(plunit), [run_tests/0]).

% Python defines it when the REPL starts.
:- dynamic repl_commands:command_reply/2.

%!  run_all is semidet.
%
%   Fails on a failed test, on an undefined predicate and on any warning, such as that for a choice point.

run_all :-
    files('../../prolog', pl, Sources),
    forall(member(Source, Sources), use_module(Source, [])),
    files('.', plt, Suites),
    forall(member(Suite, Suites), load_suite(Suite)),
    list_undefined,
    run_tests,
    statistics(errors, 0),
    statistics(warnings, 0).

files(Relative, Extension, Files) :-
    module_property(run, file(Here)),
    absolute_file_name(Relative, Folder, [relative_to(Here), file_type(directory)]),
    findall(File, directory_member(Folder, File, [recursive(true), extensions([Extension])]), Found),
    sort(Found, Files).

% In a module of its own, so that two suites can import the same name.
load_suite(File) :-
    file_base_name(File, Module),
    load_files(Module:File, []).
