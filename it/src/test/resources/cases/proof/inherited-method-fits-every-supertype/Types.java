import java.util.List;

@interface Kept {}

class Numbers { @Kept public List<?> all() { return List.of(1); } }
interface Anything { @Kept default List<?> all() { return List.of(2); } }
interface Words { @Kept default List<String> all() { return List.of("word"); } }

class FromClass extends Numbers implements Words { public List<String> all() { return List.of(); } }
class FromInterfaces implements Anything, Words { public List<String> all() { return List.of(); } }

interface Named {}
interface Left extends Named {}
interface Right extends Named {}
