package io.morphweave.weaver.internal.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/**
 * The classes that nearly every weave needs: first those that analyse an aspect, then those that weave a class. The
 * list is only a hint, and {@code PreloadIT} says what to add or drop once it has drifted.
 */
final class CommonClasses {
    private static final String RELOCATED = "io.morphweave.agent.";

    /** A word marked with {@code @} is the package of those after it. The mark also keeps the build from relocating it. */
    private static final String WORDS = """
        @javassist.bytecode ClassFile BadBytecode DuplicateMemberException ConstPool ConstInfo ClassInfo
          ConstInfoPadding Utf8Info NameAndTypeInfo MemberrefInfo FieldrefInfo MethodrefInfo
          InterfaceMethodrefInfo StringInfo IntegerInfo FloatInfo LongInfo DoubleInfo MethodHandleInfo
          MethodTypeInfo InvokeDynamicInfo DynamicInfo ModuleInfo PackageInfo LongVector FieldInfo MethodInfo
          AttributeInfo AnnotationDefaultAttribute BootstrapMethodsAttribute Opcode CodeAttribute
          ConstantAttribute DeprecatedAttribute EnclosingMethodAttribute ExceptionsAttribute InnerClassesAttribute
          LineNumberAttribute LocalVariableAttribute LocalVariableTypeAttribute MethodParametersAttribute
          NestHostAttribute NestMembersAttribute AnnotationsAttribute ParameterAnnotationsAttribute
          PermittedSubclassesAttribute RecordAttribute TypeAnnotationsAttribute SignatureAttribute
          SourceFileAttribute SyntheticAttribute StackMap StackMapTable CodeAttribute$RuntimeCopyException
          ExceptionTable SignatureAttribute$Type SignatureAttribute$ObjectType SignatureAttribute$BaseType
          SignatureAttribute$ArrayType SignatureAttribute$ClassType SignatureAttribute$TypeVariable Descriptor
          BootstrapMethodsAttribute$BootstrapMethod
        @weaver.internal.template Templates CompiledAspect Markers Markers$Access Markers$Use
          CompiledAspect$Marker Template Steps Step Step$Role Flow Web Template$Variable Web$Consumption
          Requirements LoopLayout ContextHolders
        @javassist CannotCompileException NotFoundException
        @weaver.internal.bytecode CodeReader Instruction PoolReader PoolConstant Instruction$MemberOp Descriptors
          Labels Instruction$Label InstructionReader Instruction$Plain Instruction$Local Body
          CodeReader$VariableRow Body$Variable Instruction$Line Instruction$TypeOp Instruction$Frame
          Instruction$Indy StackEffect Arity Instruction$Increment Instruction$Jump Instruction$Switch Instruction$Ldc
          Instruction$MultiArray
        @typesystem.internal.aspect Rule Operation$Loop Operation$Once
        @javassist.bytecode ByteArray
        @weaver.internal.prefilter Prefilter PoolScan Signs Needs Lineages
        @typesystem.internal.model ClassType ClassSource Universe Hierarchy Subtyping Inheritance Annotation$Value
          ClassDef Primitive Wildcard Member Types TypeList
        @weaver.internal.read PoolView ClassFiles ClassFileParser RawMember Attributes RawClass TypeScope
          GenericClass SignatureParser$Malformed MemberSignature AnnotationTable Language
        @weaver.internal.rewrite ClassWeaver Fingerprints Undo ByteStreams$Out ClassBytes ByteStreams$In
          ClassVersion SerialVersion Host Advice AddedMethods Forwarders AddedFieldWriter Initialisers Woven
        @typesystem.internal.plan ClassPlan Planner Rules Rules$1 Matches Skips ReferenceMatches Scope Namesakes
          MethodPlanner ExtensionLinker Link CopyKeys FieldPlanner TakenNames SiteLinker Match AdvisedMethod
          MethodTable Link$Proceed Link$Constant Link$CatchFilter Link$Same Link$Super Link$Stub Link$Extension
          Link$Direct Link$Field Precedence
        @typesystem.internal.aspect Operation$AddedUse Operation$MemberUse Operation$MemberName Operation$TypeName
          Operation$ClassLiteral Operation$AnnotationElement Operation$Same Operation$CatchFilter
        @typesystem.internal.match Matcher TypeMatcher AnnotationFinder Bindings Targets Matcher$Hit
        @typesystem Diagnostic
        @weaver.internal.template Specialiser Host Extensions SourceMap Entry Shape Shape$Kind Actions Action
          Attempt$Subject Attempt Copier Unrolled Shapes Layout Emitter SourceMap$Section Copier$1 Shapes$1
          Shapes$Known Round MemberCall Action$Invocation Smap SourceNames OptionalTypes Deserialiser CatchTests
              Upcasts
        @weaver.internal.bytecode CodeWriter PoolWriter Assembler InstructionWriter Bytes Instruction$IntOp Limits
          DebugTables PoolConstant$Handle FrameType TypeState Joins Delta
        @typesystem.internal.format AspectWriter Output TypeWriter
        """;

    private CommonClasses() {}

    /** As the agent's jar names them. */
    static List<String> names() {
        List<String> names = new ArrayList<>();
        String prefix = RELOCATED;
        for (StringTokenizer words = new StringTokenizer(WORDS); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.startsWith("@")) {
                prefix = RELOCATED + word.substring(1) + ".";
            } else {
                names.add(prefix + word);
            }
        }
        return names;
    }
}
