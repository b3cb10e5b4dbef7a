import { useState } from 'react';
import { AppRegistry, Button, FlatList, Text, TextInput, View } from 'react-native';

const ROWS = Array.from({ length: 100 }, (_, index) => `Row ${index}`);

function App() {
  const [name, setName] = useState('');
  const [reply, setReply] = useState('Nothing yet');
  const greet = () =>
    fetch(`http://127.0.0.1:8099/${name}`)
      .then((response) => response.text())
      .then(setReply, (error) => setReply(String(error)));
  return (
    <View style={{ flex: 1, padding: 16, paddingTop: 48, gap: 8 }}>
      <TextInput testID="name" placeholder="Name" autoCapitalize="none" onChangeText={setName} />
      <Button testID="greet" title="Greet" onPress={greet} />
      <Text>{reply}</Text>
      <FlatList
        testID="list"
        data={ROWS}
        renderItem={({ item }) => <Text style={{ padding: 16 }}>{item}</Text>}
      />
    </View>
  );
}

AppRegistry.registerComponent('app', () => App);
