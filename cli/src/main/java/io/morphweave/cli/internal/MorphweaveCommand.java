package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns each way in which it can end into an exit code. */
@Command(
        name = "morphweave",
        description = "Checks aspects once, and weaves them into any Java program.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nAn argument @FILE stands for the arguments in FILE, as for javac.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:fine", "1:the input has errors", "2:wrong usage", "3:a bug in morphweave"})
public final class MorphweaveCommand {
    private MorphweaveCommand() {}

    public static int execute(Terminal terminal, String... arguments) {
        try {
            return guarded(terminal, () -> dispatch(terminal, arguments));
        } finally {
            terminal.flush();
        }
    }

    static int guarded(Terminal terminal, Callable<Integer> command) {
        try {
            return command.call();
        } catch (ParameterException wrong) {
            return explainUsage(wrong, terminal.err());
        } catch (DiagnosticException refusal) {
            return terminal.report(List.of(refusal.diagnostic()));
        } catch (InvalidPathException unnameable) {
            String message =
                    "this system cannot name the file " + unnameable.getInput() + ": " + unnameable.getReason();
            return terminal.report(List.of(Diagnostic.error(Code.BAD_INPUT, null, message)
                    .withFix("if the name is not ASCII, use a UTF-8 locale, as with LC_ALL=C.UTF-8")));
        } catch (OutOfMemoryError full) {
            terminal.err().println("morphweave: out of memory; allow more with, for example, MORPHWEAVE_OPTS=-Xmx4g");
            return ExitCode.BUG;
        } catch (Exception | Error bug) {
            terminal.err().println("morphweave: internal error. This is a bug; please report it with what follows.");
            bug.printStackTrace(terminal.err());
            return ExitCode.BUG;
        }
    }

    private static int dispatch(Terminal terminal, String... arguments) throws Exception {
        CommandLine commandLine = new CommandLine(new MorphweaveCommand());
        for (Object subcommand : subcommands(terminal, arguments.length == 0 ? "" : arguments[0])) {
            commandLine.addSubcommand(subcommand);
        }
        commandLine
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .setPosixClusteredShortOptionsAllowed(false)
                .setExpandAtFiles(false);
        CommandLine.ParseResult parsed = commandLine.parseArgs(ArgumentFiles.expand(arguments));
        commandLine.setSeparator(" "); // Only for the help: parsing has accepted --option=value too.
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.FINE;
        }
        if (!parsed.hasSubcommand()) {
            commandLine.usage(terminal.err());
            return ExitCode.WRONG_USAGE;
        }
        Callable<Integer> command =
                parsed.subcommand().commandSpec().commandLine().getCommand();
        return command.call();
    }

    /** Reading a command's annotations is slow, so a line that starts with a command's name gets only that one. */
    private static List<Object> subcommands(Terminal terminal, String firstArgument) {
        Map<String, Object> byName = new LinkedHashMap<>();
        byName.put("check", new CheckCommand(terminal));
        byName.put("compile", new CompileCommand(terminal));
        byName.put("weave", new WeaveCommand(terminal));
        byName.put("run", new RunCommand(terminal));
        byName.put("explain", new ExplainCommand(terminal));
        byName.put("preview", new PreviewCommand(terminal));
        byName.put("path", new PathCommand(terminal));
        Object named = byName.get(firstArgument);
        return named == null ? List.copyOf(byName.values()) : List.of(named);
    }

    private static int explainUsage(ParameterException wrong, PrintWriter err) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        err.println(command + ": " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("Try '" + command + " --help'.");
        return ExitCode.WRONG_USAGE;
    }
}
