<testsuite name="wipers">
  <testcase classname="Wipers" name="wipes" time="612"/>
  <testcase classname="Wipers" name="washes" time="296"/>
</testsuite>
