package org.vesilink.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets Ctrl-C cancel a computation instead of ending the program.
 *
 * <p>Java has only sun.misc.Signal for this, which the compiler does not admit by name. A shutdown hook does not serve: the libraries
 * that write a figure fail during a shutdown, and a second Ctrl-C could not end it.
 */
final class CtrlC {
    /** The exit code of a program that Ctrl-C has stopped. */
    static final int EXIT_CODE = 130;

    private final Thread worker = Thread.currentThread();
    private volatile Optional<Object> usualHandler = Optional.empty();

    private CtrlC() {}

    /** Runs the work. The first Ctrl-C interrupts it, and a second one ends the program as usual. */
    static <T> T cancels(Supplier<T> work) {
        CtrlC key = new CtrlC();
        key.listen();
        try {
            return work.get();
        } finally {
            key.stopListening();
            // A Ctrl-C that came too late for the work must not stop the writing of its result.
            Thread.interrupted();
        }
    }

    private void listen() {
        Runnable pressed = () -> {
            stopListening();
            worker.interrupt();
        };
        try {
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(pressed);
            MethodHandle ignoringSignal = MethodHandles.dropArguments(run, 0, Object.class);
            usualHandler = handleWith(MethodHandleProxies.asInterfaceInstance(handlerType(), ignoringSignal));
        } catch (ReflectiveOperationException noSignals) {
            // On such a Java, Ctrl-C ends the program.
        }
    }

    private void stopListening() {
        usualHandler.ifPresent(CtrlC::handleWith);
    }

    /** Returns the handler before this one; nothing if Java does not allow the change. */
    private static Optional<Object> handleWith(Object handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Object interrupt = signal.getConstructor(String.class).newInstance("INT");
            return Optional.ofNullable(
                    signal.getMethod("handle", signal, handlerType()).invoke(null, interrupt, handler));
        } catch (ReflectiveOperationException refused) {
            return Optional.empty();
        }
    }

    private static Class<?> handlerType() throws ClassNotFoundException {
        return Class.forName("sun.misc.SignalHandler");
    }
}
