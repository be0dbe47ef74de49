package old;

@Viewed
public interface Named {}
