package io.morphweave.it;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Runs a program under JDI, over the loopback address, with breakpoints that are set as an IDE sets them. */
final class Debugger {
    private static final String LOOPBACK = "127.0.0.1";
    private static final long PATIENCE = TimeUnit.MINUTES.toMillis(5);

    /** A line of a source file, whose path starts at the root of its packages. */
    record Line(String path, int number) {
        String file() {
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }

    /**
     * What the debugger showed at a breakpoint.
     *
     * @param variables the name of each, followed by the value of a primitive or string
     * @param callers the file and line of each frame below
     */
    record Stop(Line line, Set<String> variables, List<String> callers) {}

    record Run(List<Stop> stops, List<String> printed) {}

    private Debugger() {}

    static Run run(List<String> options, String main, List<Line> breakpoints, Path work) throws Exception {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(each -> each.name().equals("com.sun.jdi.SocketListen"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> settings = connector.defaultArguments();
        settings.get("localAddress").setValue(LOOPBACK);
        settings.get("port").setValue("0");
        settings.get("timeout").setValue(Long.toString(PATIENCE));
        String address = connector.startListening(settings);
        String agent = "-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=" + LOOPBACK
                + address.substring(address.lastIndexOf(':'));
        Path out = work.resolve("printed.txt");
        Process process = Tools.process(Jdk.CURRENT.tool("java"), agent, options, main)
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        try {
            List<Stop> stops = follow(connector.accept(settings), breakpoints);
            process.waitFor(PATIENCE, TimeUnit.MILLISECONDS);
            return new Run(stops, Files.readAllLines(out));
        } finally {
            process.destroyForcibly();
            connector.stopListening(settings);
        }
    }

    private static List<Stop> follow(VirtualMachine machine, List<Line> breakpoints) throws Exception {
        ClassPrepareRequest classes = machine.eventRequestManager().createClassPrepareRequest();
        List.of("java.*", "jdk.*", "sun.*", "io.morphweave.*", "javassist.*").forEach(classes::addClassExclusionFilter);
        classes.enable();
        List<Stop> stops = new ArrayList<>();
        while (true) {
            EventSet events = machine.eventQueue().remove(PATIENCE);
            if (events == null) {
                throw new AssertionError("the program hangs after " + stops);
            }
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent prepared) {
                    setBreakpoints(prepared.referenceType(), breakpoints);
                } else if (event instanceof BreakpointEvent hit) {
                    stops.add(describe(hit));
                } else if (event instanceof VMDisconnectEvent) {
                    return stops;
                }
            }
            events.resume();
        }
    }

    private static void setBreakpoints(ReferenceType type, List<Line> breakpoints) {
        for (Line line : breakpoints) {
            try {
                for (Location location : type.locationsOfLine(null, line.file(), line.number())) {
                    type.virtualMachine()
                            .eventRequestManager()
                            .createBreakpointRequest(location)
                            .enable();
                }
            } catch (AbsentInformationException hasNoCodeFromThatFile) {
                // Most classes have none.
            }
        }
    }

    private static Stop describe(BreakpointEvent hit)
            throws AbsentInformationException, IncompatibleThreadStateException {
        StackFrame frame = hit.thread().frame(0);
        Set<String> variables = new TreeSet<>(frame.thisObject() == null ? Set.of() : Set.of("this"));
        for (LocalVariable variable : frame.visibleVariables()) {
            Value value = frame.getValue(variable);
            boolean isPrintable = value instanceof StringReference || !(value instanceof ObjectReference);
            variables.add(variable.name() + (isPrintable ? "=" + value : ""));
        }
        List<String> callers = new ArrayList<>();
        for (StackFrame caller : hit.thread().frames(1, hit.thread().frameCount() - 1)) {
            if (caller.location().lineNumber() > 0) {
                callers.add(
                        caller.location().sourceName() + ":" + caller.location().lineNumber());
            }
        }
        Location here = frame.location();
        return new Stop(new Line(here.sourcePath().replace('\\', '/'), here.lineNumber()), variables, callers);
    }
}
