package io.morphweave.it.guarantee;

import java.io.IOException;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.LoaderClassPath;
import javassist.NotFoundException;
import javassist.expr.ExprEditor;
import javassist.expr.MethodCall;

/** Loads a second copy of the project, in which one class no longer asks a question of another. */
final class Mutant extends ClassLoader {
    private final ClassPool pool = new ClassPool();

    /** @param replacement Javassist's source for each call of {@code method} in the class {@code caller} */
    Mutant(String caller, String method, String replacement) throws NotFoundException, CannotCompileException {
        super(Mutant.class.getClassLoader());
        pool.appendClassPath(new LoaderClassPath(getParent()));
        pool.get(caller).instrument(new ExprEditor() {
            @Override
            public void edit(MethodCall call) throws CannotCompileException {
                if (call.getMethodName().equals(method)) {
                    call.replace(replacement);
                }
            }
        });
        if (!pool.get(caller).isModified()) {
            throw new AssertionError(caller + " does not call " + method);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("io.morphweave.") || name.startsWith("io.morphweave.runtime.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        try {
            byte[] bytes = known == null ? pool.get(name).toBytecode() : null;
            return known == null ? defineClass(name, bytes, 0, bytes.length) : known;
        } catch (NotFoundException | CannotCompileException | IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
