import java.util.*;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.*;
import kotlinx.coroutines.channels.BufferOverflow;
import kotlinx.coroutines.flow.*;

public class Main {
  public static void main(String[] args) throws Exception {
    // Without a buffer, producer and consumer suspend for each element, and resume on different threads.
    Flow<Integer> numbers = FlowKt.asFlow(List.of(1, 2, 3, 4, 5, 6));
    Flow<Integer> slow = FlowKt.onEach(numbers, (n, continuation) -> DelayKt.delay(1, continuation));
    Flow<Integer> handed = FlowKt.buffer(FlowKt.flowOn(slow, Dispatchers.getDefault()), 0, BufferOverflow.SUSPEND);
    Flow<Integer> sums = FlowKt.runningReduce(handed, (sum, n, continuation) -> sum + n);
    Flow<String> pairs = FlowKt.zip(FlowKt.take(sums, 4), slow, (sum, n, continuation) -> n + ":" + sum);
    Object all = BuildersKt.runBlocking(EmptyCoroutineContext.INSTANCE,
        (scope, continuation) -> FlowKt.toList(pairs, new ArrayList<>(), continuation));
    System.out.println(all);

    Object late = BuildersKt.runBlocking(EmptyCoroutineContext.INSTANCE, (scope, outer) ->
        TimeoutKt.withTimeoutOrNull(1, (inside, inner) -> DelayKt.awaitCancellation(inner), outer));
    System.out.println("cancelled: " + late);
  }
}
