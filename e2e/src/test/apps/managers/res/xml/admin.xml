<?xml version="1.0" encoding="utf-8"?>
<device-admin>
  <uses-policies>
    <force-lock />
  </uses-policies>
</device-admin>
