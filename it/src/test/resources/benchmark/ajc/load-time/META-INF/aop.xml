<aspectj>
  <aspects>
    <aspect name="counting.Counting"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="com.google..*"/>
    <include within="advised..*"/>
    <include within="counting..*"/>
  </weaver>
</aspectj>
