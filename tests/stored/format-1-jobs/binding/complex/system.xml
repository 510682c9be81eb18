<?xml version="1.0" ?>
<System openmmVersion="8.6.1" type="System" version="1">
	<PeriodicBoxVectors>
		<A x="1.8950990069911582" y="0" z="0"/>
		<B x="0" y="1.8950990069911582" z="0"/>
		<C x="0" y="0" z="1.8950990069911582"/>
	</PeriodicBoxVectors>
	<Particles>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="14"/>
		<Particle mass="16"/>
		<Particle mass="14"/>
		<Particle mass="16"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
		<Particle mass="4"/>
		<Particle mass="1.5"/>
		<Particle mass="1.5"/>
	</Particles>
	<Constraints>
		<Constraint d=".09572" p1="20" p2="19"/>
		<Constraint d=".09572" p1="21" p2="19"/>
		<Constraint d=".09572" p1="23" p2="22"/>
		<Constraint d=".09572" p1="24" p2="22"/>
		<Constraint d=".09572" p1="26" p2="25"/>
		<Constraint d=".09572" p1="27" p2="25"/>
		<Constraint d=".09572" p1="29" p2="28"/>
		<Constraint d=".09572" p1="30" p2="28"/>
		<Constraint d=".09572" p1="32" p2="31"/>
		<Constraint d=".09572" p1="33" p2="31"/>
		<Constraint d=".09572" p1="35" p2="34"/>
		<Constraint d=".09572" p1="36" p2="34"/>
		<Constraint d=".09572" p1="38" p2="37"/>
		<Constraint d=".09572" p1="39" p2="37"/>
		<Constraint d=".09572" p1="41" p2="40"/>
		<Constraint d=".09572" p1="42" p2="40"/>
		<Constraint d=".09572" p1="44" p2="43"/>
		<Constraint d=".09572" p1="45" p2="43"/>
		<Constraint d=".09572" p1="47" p2="46"/>
		<Constraint d=".09572" p1="48" p2="46"/>
		<Constraint d=".09572" p1="50" p2="49"/>
		<Constraint d=".09572" p1="51" p2="49"/>
		<Constraint d=".09572" p1="53" p2="52"/>
		<Constraint d=".09572" p1="54" p2="52"/>
		<Constraint d=".09572" p1="56" p2="55"/>
		<Constraint d=".09572" p1="57" p2="55"/>
		<Constraint d=".09572" p1="59" p2="58"/>
		<Constraint d=".09572" p1="60" p2="58"/>
		<Constraint d=".09572" p1="62" p2="61"/>
		<Constraint d=".09572" p1="63" p2="61"/>
		<Constraint d=".09572" p1="65" p2="64"/>
		<Constraint d=".09572" p1="66" p2="64"/>
		<Constraint d=".09572" p1="68" p2="67"/>
		<Constraint d=".09572" p1="69" p2="67"/>
		<Constraint d=".09572" p1="71" p2="70"/>
		<Constraint d=".09572" p1="72" p2="70"/>
		<Constraint d=".09572" p1="74" p2="73"/>
		<Constraint d=".09572" p1="75" p2="73"/>
		<Constraint d=".09572" p1="77" p2="76"/>
		<Constraint d=".09572" p1="78" p2="76"/>
		<Constraint d=".09572" p1="80" p2="79"/>
		<Constraint d=".09572" p1="81" p2="79"/>
		<Constraint d=".09572" p1="83" p2="82"/>
		<Constraint d=".09572" p1="84" p2="82"/>
		<Constraint d=".09572" p1="86" p2="85"/>
		<Constraint d=".09572" p1="87" p2="85"/>
		<Constraint d=".09572" p1="89" p2="88"/>
		<Constraint d=".09572" p1="90" p2="88"/>
		<Constraint d=".09572" p1="92" p2="91"/>
		<Constraint d=".09572" p1="93" p2="91"/>
		<Constraint d=".09572" p1="95" p2="94"/>
		<Constraint d=".09572" p1="96" p2="94"/>
		<Constraint d=".09572" p1="98" p2="97"/>
		<Constraint d=".09572" p1="99" p2="97"/>
		<Constraint d=".09572" p1="101" p2="100"/>
		<Constraint d=".09572" p1="102" p2="100"/>
		<Constraint d=".09572" p1="104" p2="103"/>
		<Constraint d=".09572" p1="105" p2="103"/>
		<Constraint d=".09572" p1="107" p2="106"/>
		<Constraint d=".09572" p1="108" p2="106"/>
		<Constraint d=".09572" p1="110" p2="109"/>
		<Constraint d=".09572" p1="111" p2="109"/>
		<Constraint d=".09572" p1="113" p2="112"/>
		<Constraint d=".09572" p1="114" p2="112"/>
		<Constraint d=".09572" p1="116" p2="115"/>
		<Constraint d=".09572" p1="117" p2="115"/>
		<Constraint d=".09572" p1="119" p2="118"/>
		<Constraint d=".09572" p1="120" p2="118"/>
		<Constraint d=".09572" p1="122" p2="121"/>
		<Constraint d=".09572" p1="123" p2="121"/>
		<Constraint d=".09572" p1="125" p2="124"/>
		<Constraint d=".09572" p1="126" p2="124"/>
		<Constraint d=".09572" p1="128" p2="127"/>
		<Constraint d=".09572" p1="129" p2="127"/>
		<Constraint d=".09572" p1="131" p2="130"/>
		<Constraint d=".09572" p1="132" p2="130"/>
		<Constraint d=".09572" p1="134" p2="133"/>
		<Constraint d=".09572" p1="135" p2="133"/>
		<Constraint d=".09572" p1="137" p2="136"/>
		<Constraint d=".09572" p1="138" p2="136"/>
		<Constraint d=".09572" p1="140" p2="139"/>
		<Constraint d=".09572" p1="141" p2="139"/>
		<Constraint d=".09572" p1="143" p2="142"/>
		<Constraint d=".09572" p1="144" p2="142"/>
		<Constraint d=".09572" p1="146" p2="145"/>
		<Constraint d=".09572" p1="147" p2="145"/>
		<Constraint d=".09572" p1="149" p2="148"/>
		<Constraint d=".09572" p1="150" p2="148"/>
		<Constraint d=".09572" p1="152" p2="151"/>
		<Constraint d=".09572" p1="153" p2="151"/>
		<Constraint d=".09572" p1="155" p2="154"/>
		<Constraint d=".09572" p1="156" p2="154"/>
		<Constraint d=".09572" p1="158" p2="157"/>
		<Constraint d=".09572" p1="159" p2="157"/>
		<Constraint d=".09572" p1="161" p2="160"/>
		<Constraint d=".09572" p1="162" p2="160"/>
		<Constraint d=".09572" p1="164" p2="163"/>
		<Constraint d=".09572" p1="165" p2="163"/>
		<Constraint d=".09572" p1="167" p2="166"/>
		<Constraint d=".09572" p1="168" p2="166"/>
		<Constraint d=".09572" p1="170" p2="169"/>
		<Constraint d=".09572" p1="171" p2="169"/>
		<Constraint d=".09572" p1="173" p2="172"/>
		<Constraint d=".09572" p1="174" p2="172"/>
		<Constraint d=".09572" p1="176" p2="175"/>
		<Constraint d=".09572" p1="177" p2="175"/>
		<Constraint d=".09572" p1="179" p2="178"/>
		<Constraint d=".09572" p1="180" p2="178"/>
		<Constraint d=".09572" p1="182" p2="181"/>
		<Constraint d=".09572" p1="183" p2="181"/>
		<Constraint d=".09572" p1="185" p2="184"/>
		<Constraint d=".09572" p1="186" p2="184"/>
		<Constraint d=".09572" p1="188" p2="187"/>
		<Constraint d=".09572" p1="189" p2="187"/>
		<Constraint d=".09572" p1="191" p2="190"/>
		<Constraint d=".09572" p1="192" p2="190"/>
		<Constraint d=".09572" p1="194" p2="193"/>
		<Constraint d=".09572" p1="195" p2="193"/>
		<Constraint d=".09572" p1="197" p2="196"/>
		<Constraint d=".09572" p1="198" p2="196"/>
		<Constraint d=".09572" p1="200" p2="199"/>
		<Constraint d=".09572" p1="201" p2="199"/>
		<Constraint d=".09572" p1="203" p2="202"/>
		<Constraint d=".09572" p1="204" p2="202"/>
		<Constraint d=".09572" p1="206" p2="205"/>
		<Constraint d=".09572" p1="207" p2="205"/>
		<Constraint d=".09572" p1="209" p2="208"/>
		<Constraint d=".09572" p1="210" p2="208"/>
		<Constraint d=".09572" p1="212" p2="211"/>
		<Constraint d=".09572" p1="213" p2="211"/>
		<Constraint d=".09572" p1="215" p2="214"/>
		<Constraint d=".09572" p1="216" p2="214"/>
		<Constraint d=".09572" p1="218" p2="217"/>
		<Constraint d=".09572" p1="219" p2="217"/>
		<Constraint d=".09572" p1="221" p2="220"/>
		<Constraint d=".09572" p1="222" p2="220"/>
		<Constraint d=".09572" p1="224" p2="223"/>
		<Constraint d=".09572" p1="225" p2="223"/>
		<Constraint d=".09572" p1="227" p2="226"/>
		<Constraint d=".09572" p1="228" p2="226"/>
		<Constraint d=".09572" p1="230" p2="229"/>
		<Constraint d=".09572" p1="231" p2="229"/>
		<Constraint d=".09572" p1="233" p2="232"/>
		<Constraint d=".09572" p1="234" p2="232"/>
		<Constraint d=".09572" p1="236" p2="235"/>
		<Constraint d=".09572" p1="237" p2="235"/>
		<Constraint d=".09572" p1="239" p2="238"/>
		<Constraint d=".09572" p1="240" p2="238"/>
		<Constraint d=".09572" p1="242" p2="241"/>
		<Constraint d=".09572" p1="243" p2="241"/>
		<Constraint d=".09572" p1="245" p2="244"/>
		<Constraint d=".09572" p1="246" p2="244"/>
		<Constraint d=".09572" p1="248" p2="247"/>
		<Constraint d=".09572" p1="249" p2="247"/>
		<Constraint d=".09572" p1="251" p2="250"/>
		<Constraint d=".09572" p1="252" p2="250"/>
		<Constraint d=".09572" p1="254" p2="253"/>
		<Constraint d=".09572" p1="255" p2="253"/>
		<Constraint d=".09572" p1="257" p2="256"/>
		<Constraint d=".09572" p1="258" p2="256"/>
		<Constraint d=".09572" p1="260" p2="259"/>
		<Constraint d=".09572" p1="261" p2="259"/>
		<Constraint d=".09572" p1="263" p2="262"/>
		<Constraint d=".09572" p1="264" p2="262"/>
		<Constraint d=".09572" p1="266" p2="265"/>
		<Constraint d=".09572" p1="267" p2="265"/>
		<Constraint d=".09572" p1="269" p2="268"/>
		<Constraint d=".09572" p1="270" p2="268"/>
		<Constraint d=".09572" p1="272" p2="271"/>
		<Constraint d=".09572" p1="273" p2="271"/>
		<Constraint d=".09572" p1="275" p2="274"/>
		<Constraint d=".09572" p1="276" p2="274"/>
		<Constraint d=".09572" p1="278" p2="277"/>
		<Constraint d=".09572" p1="279" p2="277"/>
		<Constraint d=".09572" p1="281" p2="280"/>
		<Constraint d=".09572" p1="282" p2="280"/>
		<Constraint d=".09572" p1="284" p2="283"/>
		<Constraint d=".09572" p1="285" p2="283"/>
		<Constraint d=".09572" p1="287" p2="286"/>
		<Constraint d=".09572" p1="288" p2="286"/>
		<Constraint d=".09572" p1="290" p2="289"/>
		<Constraint d=".09572" p1="291" p2="289"/>
		<Constraint d=".09572" p1="293" p2="292"/>
		<Constraint d=".09572" p1="294" p2="292"/>
		<Constraint d=".09572" p1="296" p2="295"/>
		<Constraint d=".09572" p1="297" p2="295"/>
		<Constraint d=".09572" p1="299" p2="298"/>
		<Constraint d=".09572" p1="300" p2="298"/>
		<Constraint d=".09572" p1="302" p2="301"/>
		<Constraint d=".09572" p1="303" p2="301"/>
		<Constraint d=".09572" p1="305" p2="304"/>
		<Constraint d=".09572" p1="306" p2="304"/>
		<Constraint d=".09572" p1="308" p2="307"/>
		<Constraint d=".09572" p1="309" p2="307"/>
		<Constraint d=".09572" p1="311" p2="310"/>
		<Constraint d=".09572" p1="312" p2="310"/>
		<Constraint d=".09572" p1="314" p2="313"/>
		<Constraint d=".09572" p1="315" p2="313"/>
		<Constraint d=".09572" p1="317" p2="316"/>
		<Constraint d=".09572" p1="318" p2="316"/>
		<Constraint d=".09572" p1="320" p2="319"/>
		<Constraint d=".09572" p1="321" p2="319"/>
		<Constraint d=".09572" p1="323" p2="322"/>
		<Constraint d=".09572" p1="324" p2="322"/>
		<Constraint d=".09572" p1="326" p2="325"/>
		<Constraint d=".09572" p1="327" p2="325"/>
		<Constraint d=".09572" p1="329" p2="328"/>
		<Constraint d=".09572" p1="330" p2="328"/>
		<Constraint d=".09572" p1="332" p2="331"/>
		<Constraint d=".09572" p1="333" p2="331"/>
		<Constraint d=".09572" p1="335" p2="334"/>
		<Constraint d=".09572" p1="336" p2="334"/>
		<Constraint d=".09572" p1="338" p2="337"/>
		<Constraint d=".09572" p1="339" p2="337"/>
		<Constraint d=".09572" p1="341" p2="340"/>
		<Constraint d=".09572" p1="342" p2="340"/>
		<Constraint d=".09572" p1="344" p2="343"/>
		<Constraint d=".09572" p1="345" p2="343"/>
		<Constraint d=".09572" p1="347" p2="346"/>
		<Constraint d=".09572" p1="348" p2="346"/>
		<Constraint d=".09572" p1="350" p2="349"/>
		<Constraint d=".09572" p1="351" p2="349"/>
		<Constraint d=".09572" p1="353" p2="352"/>
		<Constraint d=".09572" p1="354" p2="352"/>
		<Constraint d=".09572" p1="356" p2="355"/>
		<Constraint d=".09572" p1="357" p2="355"/>
		<Constraint d=".09572" p1="359" p2="358"/>
		<Constraint d=".09572" p1="360" p2="358"/>
		<Constraint d=".09572" p1="362" p2="361"/>
		<Constraint d=".09572" p1="363" p2="361"/>
		<Constraint d=".09572" p1="365" p2="364"/>
		<Constraint d=".09572" p1="366" p2="364"/>
		<Constraint d=".09572" p1="368" p2="367"/>
		<Constraint d=".09572" p1="369" p2="367"/>
		<Constraint d=".09572" p1="371" p2="370"/>
		<Constraint d=".09572" p1="372" p2="370"/>
		<Constraint d=".09572" p1="374" p2="373"/>
		<Constraint d=".09572" p1="375" p2="373"/>
		<Constraint d=".09572" p1="377" p2="376"/>
		<Constraint d=".09572" p1="378" p2="376"/>
		<Constraint d=".09572" p1="380" p2="379"/>
		<Constraint d=".09572" p1="381" p2="379"/>
		<Constraint d=".09572" p1="383" p2="382"/>
		<Constraint d=".09572" p1="384" p2="382"/>
		<Constraint d=".09572" p1="386" p2="385"/>
		<Constraint d=".09572" p1="387" p2="385"/>
		<Constraint d=".09572" p1="389" p2="388"/>
		<Constraint d=".09572" p1="390" p2="388"/>
		<Constraint d=".09572" p1="392" p2="391"/>
		<Constraint d=".09572" p1="393" p2="391"/>
		<Constraint d=".09572" p1="395" p2="394"/>
		<Constraint d=".09572" p1="396" p2="394"/>
		<Constraint d=".09572" p1="398" p2="397"/>
		<Constraint d=".09572" p1="399" p2="397"/>
		<Constraint d=".09572" p1="401" p2="400"/>
		<Constraint d=".09572" p1="402" p2="400"/>
		<Constraint d=".09572" p1="404" p2="403"/>
		<Constraint d=".09572" p1="405" p2="403"/>
		<Constraint d=".09572" p1="407" p2="406"/>
		<Constraint d=".09572" p1="408" p2="406"/>
		<Constraint d=".09572" p1="410" p2="409"/>
		<Constraint d=".09572" p1="411" p2="409"/>
		<Constraint d=".09572" p1="413" p2="412"/>
		<Constraint d=".09572" p1="414" p2="412"/>
		<Constraint d=".09572" p1="416" p2="415"/>
		<Constraint d=".09572" p1="417" p2="415"/>
		<Constraint d=".09572" p1="419" p2="418"/>
		<Constraint d=".09572" p1="420" p2="418"/>
		<Constraint d=".09572" p1="422" p2="421"/>
		<Constraint d=".09572" p1="423" p2="421"/>
		<Constraint d=".09572" p1="425" p2="424"/>
		<Constraint d=".09572" p1="426" p2="424"/>
		<Constraint d=".09572" p1="428" p2="427"/>
		<Constraint d=".09572" p1="429" p2="427"/>
		<Constraint d=".09572" p1="431" p2="430"/>
		<Constraint d=".09572" p1="432" p2="430"/>
		<Constraint d=".09572" p1="434" p2="433"/>
		<Constraint d=".09572" p1="435" p2="433"/>
		<Constraint d=".09572" p1="437" p2="436"/>
		<Constraint d=".09572" p1="438" p2="436"/>
		<Constraint d=".09572" p1="440" p2="439"/>
		<Constraint d=".09572" p1="441" p2="439"/>
		<Constraint d=".09572" p1="443" p2="442"/>
		<Constraint d=".09572" p1="444" p2="442"/>
		<Constraint d=".09572" p1="446" p2="445"/>
		<Constraint d=".09572" p1="447" p2="445"/>
		<Constraint d=".09572" p1="449" p2="448"/>
		<Constraint d=".09572" p1="450" p2="448"/>
		<Constraint d=".09572" p1="452" p2="451"/>
		<Constraint d=".09572" p1="453" p2="451"/>
		<Constraint d=".09572" p1="455" p2="454"/>
		<Constraint d=".09572" p1="456" p2="454"/>
		<Constraint d=".09572" p1="458" p2="457"/>
		<Constraint d=".09572" p1="459" p2="457"/>
		<Constraint d=".09572" p1="461" p2="460"/>
		<Constraint d=".09572" p1="462" p2="460"/>
		<Constraint d=".09572" p1="464" p2="463"/>
		<Constraint d=".09572" p1="465" p2="463"/>
		<Constraint d=".09572" p1="467" p2="466"/>
		<Constraint d=".09572" p1="468" p2="466"/>
		<Constraint d=".09572" p1="470" p2="469"/>
		<Constraint d=".09572" p1="471" p2="469"/>
		<Constraint d=".09572" p1="473" p2="472"/>
		<Constraint d=".09572" p1="474" p2="472"/>
		<Constraint d=".09572" p1="476" p2="475"/>
		<Constraint d=".09572" p1="477" p2="475"/>
		<Constraint d=".09572" p1="479" p2="478"/>
		<Constraint d=".09572" p1="480" p2="478"/>
		<Constraint d=".09572" p1="482" p2="481"/>
		<Constraint d=".09572" p1="483" p2="481"/>
		<Constraint d=".09572" p1="485" p2="484"/>
		<Constraint d=".09572" p1="486" p2="484"/>
		<Constraint d=".09572" p1="488" p2="487"/>
		<Constraint d=".09572" p1="489" p2="487"/>
		<Constraint d=".09572" p1="491" p2="490"/>
		<Constraint d=".09572" p1="492" p2="490"/>
		<Constraint d=".09572" p1="494" p2="493"/>
		<Constraint d=".09572" p1="495" p2="493"/>
		<Constraint d=".09572" p1="497" p2="496"/>
		<Constraint d=".09572" p1="498" p2="496"/>
		<Constraint d=".09572" p1="500" p2="499"/>
		<Constraint d=".09572" p1="501" p2="499"/>
		<Constraint d=".09572" p1="503" p2="502"/>
		<Constraint d=".09572" p1="504" p2="502"/>
		<Constraint d=".09572" p1="506" p2="505"/>
		<Constraint d=".09572" p1="507" p2="505"/>
		<Constraint d=".09572" p1="509" p2="508"/>
		<Constraint d=".09572" p1="510" p2="508"/>
		<Constraint d=".09572" p1="512" p2="511"/>
		<Constraint d=".09572" p1="513" p2="511"/>
		<Constraint d=".09572" p1="515" p2="514"/>
		<Constraint d=".09572" p1="516" p2="514"/>
		<Constraint d=".09572" p1="518" p2="517"/>
		<Constraint d=".09572" p1="519" p2="517"/>
		<Constraint d=".09572" p1="521" p2="520"/>
		<Constraint d=".09572" p1="522" p2="520"/>
		<Constraint d=".09572" p1="524" p2="523"/>
		<Constraint d=".09572" p1="525" p2="523"/>
		<Constraint d=".09572" p1="527" p2="526"/>
		<Constraint d=".09572" p1="528" p2="526"/>
		<Constraint d=".09572" p1="530" p2="529"/>
		<Constraint d=".09572" p1="531" p2="529"/>
		<Constraint d=".09572" p1="533" p2="532"/>
		<Constraint d=".09572" p1="534" p2="532"/>
		<Constraint d=".09572" p1="536" p2="535"/>
		<Constraint d=".09572" p1="537" p2="535"/>
		<Constraint d=".09572" p1="539" p2="538"/>
		<Constraint d=".09572" p1="540" p2="538"/>
		<Constraint d=".09572" p1="542" p2="541"/>
		<Constraint d=".09572" p1="543" p2="541"/>
		<Constraint d=".09572" p1="545" p2="544"/>
		<Constraint d=".09572" p1="546" p2="544"/>
		<Constraint d=".09572" p1="548" p2="547"/>
		<Constraint d=".09572" p1="549" p2="547"/>
		<Constraint d=".09572" p1="551" p2="550"/>
		<Constraint d=".09572" p1="552" p2="550"/>
		<Constraint d=".09572" p1="554" p2="553"/>
		<Constraint d=".09572" p1="555" p2="553"/>
		<Constraint d=".09572" p1="557" p2="556"/>
		<Constraint d=".09572" p1="558" p2="556"/>
		<Constraint d=".09572" p1="560" p2="559"/>
		<Constraint d=".09572" p1="561" p2="559"/>
		<Constraint d=".15139006545247014" p1="20" p2="21"/>
		<Constraint d=".15139006545247014" p1="23" p2="24"/>
		<Constraint d=".15139006545247014" p1="26" p2="27"/>
		<Constraint d=".15139006545247014" p1="29" p2="30"/>
		<Constraint d=".15139006545247014" p1="32" p2="33"/>
		<Constraint d=".15139006545247014" p1="35" p2="36"/>
		<Constraint d=".15139006545247014" p1="38" p2="39"/>
		<Constraint d=".15139006545247014" p1="41" p2="42"/>
		<Constraint d=".15139006545247014" p1="44" p2="45"/>
		<Constraint d=".15139006545247014" p1="47" p2="48"/>
		<Constraint d=".15139006545247014" p1="50" p2="51"/>
		<Constraint d=".15139006545247014" p1="53" p2="54"/>
		<Constraint d=".15139006545247014" p1="56" p2="57"/>
		<Constraint d=".15139006545247014" p1="59" p2="60"/>
		<Constraint d=".15139006545247014" p1="62" p2="63"/>
		<Constraint d=".15139006545247014" p1="65" p2="66"/>
		<Constraint d=".15139006545247014" p1="68" p2="69"/>
		<Constraint d=".15139006545247014" p1="71" p2="72"/>
		<Constraint d=".15139006545247014" p1="74" p2="75"/>
		<Constraint d=".15139006545247014" p1="77" p2="78"/>
		<Constraint d=".15139006545247014" p1="80" p2="81"/>
		<Constraint d=".15139006545247014" p1="83" p2="84"/>
		<Constraint d=".15139006545247014" p1="86" p2="87"/>
		<Constraint d=".15139006545247014" p1="89" p2="90"/>
		<Constraint d=".15139006545247014" p1="92" p2="93"/>
		<Constraint d=".15139006545247014" p1="95" p2="96"/>
		<Constraint d=".15139006545247014" p1="98" p2="99"/>
		<Constraint d=".15139006545247014" p1="101" p2="102"/>
		<Constraint d=".15139006545247014" p1="104" p2="105"/>
		<Constraint d=".15139006545247014" p1="107" p2="108"/>
		<Constraint d=".15139006545247014" p1="110" p2="111"/>
		<Constraint d=".15139006545247014" p1="113" p2="114"/>
		<Constraint d=".15139006545247014" p1="116" p2="117"/>
		<Constraint d=".15139006545247014" p1="119" p2="120"/>
		<Constraint d=".15139006545247014" p1="122" p2="123"/>
		<Constraint d=".15139006545247014" p1="125" p2="126"/>
		<Constraint d=".15139006545247014" p1="128" p2="129"/>
		<Constraint d=".15139006545247014" p1="131" p2="132"/>
		<Constraint d=".15139006545247014" p1="134" p2="135"/>
		<Constraint d=".15139006545247014" p1="137" p2="138"/>
		<Constraint d=".15139006545247014" p1="140" p2="141"/>
		<Constraint d=".15139006545247014" p1="143" p2="144"/>
		<Constraint d=".15139006545247014" p1="146" p2="147"/>
		<Constraint d=".15139006545247014" p1="149" p2="150"/>
		<Constraint d=".15139006545247014" p1="152" p2="153"/>
		<Constraint d=".15139006545247014" p1="155" p2="156"/>
		<Constraint d=".15139006545247014" p1="158" p2="159"/>
		<Constraint d=".15139006545247014" p1="161" p2="162"/>
		<Constraint d=".15139006545247014" p1="164" p2="165"/>
		<Constraint d=".15139006545247014" p1="167" p2="168"/>
		<Constraint d=".15139006545247014" p1="170" p2="171"/>
		<Constraint d=".15139006545247014" p1="173" p2="174"/>
		<Constraint d=".15139006545247014" p1="176" p2="177"/>
		<Constraint d=".15139006545247014" p1="179" p2="180"/>
		<Constraint d=".15139006545247014" p1="182" p2="183"/>
		<Constraint d=".15139006545247014" p1="185" p2="186"/>
		<Constraint d=".15139006545247014" p1="188" p2="189"/>
		<Constraint d=".15139006545247014" p1="191" p2="192"/>
		<Constraint d=".15139006545247014" p1="194" p2="195"/>
		<Constraint d=".15139006545247014" p1="197" p2="198"/>
		<Constraint d=".15139006545247014" p1="200" p2="201"/>
		<Constraint d=".15139006545247014" p1="203" p2="204"/>
		<Constraint d=".15139006545247014" p1="206" p2="207"/>
		<Constraint d=".15139006545247014" p1="209" p2="210"/>
		<Constraint d=".15139006545247014" p1="212" p2="213"/>
		<Constraint d=".15139006545247014" p1="215" p2="216"/>
		<Constraint d=".15139006545247014" p1="218" p2="219"/>
		<Constraint d=".15139006545247014" p1="221" p2="222"/>
		<Constraint d=".15139006545247014" p1="224" p2="225"/>
		<Constraint d=".15139006545247014" p1="227" p2="228"/>
		<Constraint d=".15139006545247014" p1="230" p2="231"/>
		<Constraint d=".15139006545247014" p1="233" p2="234"/>
		<Constraint d=".15139006545247014" p1="236" p2="237"/>
		<Constraint d=".15139006545247014" p1="239" p2="240"/>
		<Constraint d=".15139006545247014" p1="242" p2="243"/>
		<Constraint d=".15139006545247014" p1="245" p2="246"/>
		<Constraint d=".15139006545247014" p1="248" p2="249"/>
		<Constraint d=".15139006545247014" p1="251" p2="252"/>
		<Constraint d=".15139006545247014" p1="254" p2="255"/>
		<Constraint d=".15139006545247014" p1="257" p2="258"/>
		<Constraint d=".15139006545247014" p1="260" p2="261"/>
		<Constraint d=".15139006545247014" p1="263" p2="264"/>
		<Constraint d=".15139006545247014" p1="266" p2="267"/>
		<Constraint d=".15139006545247014" p1="269" p2="270"/>
		<Constraint d=".15139006545247014" p1="272" p2="273"/>
		<Constraint d=".15139006545247014" p1="275" p2="276"/>
		<Constraint d=".15139006545247014" p1="278" p2="279"/>
		<Constraint d=".15139006545247014" p1="281" p2="282"/>
		<Constraint d=".15139006545247014" p1="284" p2="285"/>
		<Constraint d=".15139006545247014" p1="287" p2="288"/>
		<Constraint d=".15139006545247014" p1="290" p2="291"/>
		<Constraint d=".15139006545247014" p1="293" p2="294"/>
		<Constraint d=".15139006545247014" p1="296" p2="297"/>
		<Constraint d=".15139006545247014" p1="299" p2="300"/>
		<Constraint d=".15139006545247014" p1="302" p2="303"/>
		<Constraint d=".15139006545247014" p1="305" p2="306"/>
		<Constraint d=".15139006545247014" p1="308" p2="309"/>
		<Constraint d=".15139006545247014" p1="311" p2="312"/>
		<Constraint d=".15139006545247014" p1="314" p2="315"/>
		<Constraint d=".15139006545247014" p1="317" p2="318"/>
		<Constraint d=".15139006545247014" p1="320" p2="321"/>
		<Constraint d=".15139006545247014" p1="323" p2="324"/>
		<Constraint d=".15139006545247014" p1="326" p2="327"/>
		<Constraint d=".15139006545247014" p1="329" p2="330"/>
		<Constraint d=".15139006545247014" p1="332" p2="333"/>
		<Constraint d=".15139006545247014" p1="335" p2="336"/>
		<Constraint d=".15139006545247014" p1="338" p2="339"/>
		<Constraint d=".15139006545247014" p1="341" p2="342"/>
		<Constraint d=".15139006545247014" p1="344" p2="345"/>
		<Constraint d=".15139006545247014" p1="347" p2="348"/>
		<Constraint d=".15139006545247014" p1="350" p2="351"/>
		<Constraint d=".15139006545247014" p1="353" p2="354"/>
		<Constraint d=".15139006545247014" p1="356" p2="357"/>
		<Constraint d=".15139006545247014" p1="359" p2="360"/>
		<Constraint d=".15139006545247014" p1="362" p2="363"/>
		<Constraint d=".15139006545247014" p1="365" p2="366"/>
		<Constraint d=".15139006545247014" p1="368" p2="369"/>
		<Constraint d=".15139006545247014" p1="371" p2="372"/>
		<Constraint d=".15139006545247014" p1="374" p2="375"/>
		<Constraint d=".15139006545247014" p1="377" p2="378"/>
		<Constraint d=".15139006545247014" p1="380" p2="381"/>
		<Constraint d=".15139006545247014" p1="383" p2="384"/>
		<Constraint d=".15139006545247014" p1="386" p2="387"/>
		<Constraint d=".15139006545247014" p1="389" p2="390"/>
		<Constraint d=".15139006545247014" p1="392" p2="393"/>
		<Constraint d=".15139006545247014" p1="395" p2="396"/>
		<Constraint d=".15139006545247014" p1="398" p2="399"/>
		<Constraint d=".15139006545247014" p1="401" p2="402"/>
		<Constraint d=".15139006545247014" p1="404" p2="405"/>
		<Constraint d=".15139006545247014" p1="407" p2="408"/>
		<Constraint d=".15139006545247014" p1="410" p2="411"/>
		<Constraint d=".15139006545247014" p1="413" p2="414"/>
		<Constraint d=".15139006545247014" p1="416" p2="417"/>
		<Constraint d=".15139006545247014" p1="419" p2="420"/>
		<Constraint d=".15139006545247014" p1="422" p2="423"/>
		<Constraint d=".15139006545247014" p1="425" p2="426"/>
		<Constraint d=".15139006545247014" p1="428" p2="429"/>
		<Constraint d=".15139006545247014" p1="431" p2="432"/>
		<Constraint d=".15139006545247014" p1="434" p2="435"/>
		<Constraint d=".15139006545247014" p1="437" p2="438"/>
		<Constraint d=".15139006545247014" p1="440" p2="441"/>
		<Constraint d=".15139006545247014" p1="443" p2="444"/>
		<Constraint d=".15139006545247014" p1="446" p2="447"/>
		<Constraint d=".15139006545247014" p1="449" p2="450"/>
		<Constraint d=".15139006545247014" p1="452" p2="453"/>
		<Constraint d=".15139006545247014" p1="455" p2="456"/>
		<Constraint d=".15139006545247014" p1="458" p2="459"/>
		<Constraint d=".15139006545247014" p1="461" p2="462"/>
		<Constraint d=".15139006545247014" p1="464" p2="465"/>
		<Constraint d=".15139006545247014" p1="467" p2="468"/>
		<Constraint d=".15139006545247014" p1="470" p2="471"/>
		<Constraint d=".15139006545247014" p1="473" p2="474"/>
		<Constraint d=".15139006545247014" p1="476" p2="477"/>
		<Constraint d=".15139006545247014" p1="479" p2="480"/>
		<Constraint d=".15139006545247014" p1="482" p2="483"/>
		<Constraint d=".15139006545247014" p1="485" p2="486"/>
		<Constraint d=".15139006545247014" p1="488" p2="489"/>
		<Constraint d=".15139006545247014" p1="491" p2="492"/>
		<Constraint d=".15139006545247014" p1="494" p2="495"/>
		<Constraint d=".15139006545247014" p1="497" p2="498"/>
		<Constraint d=".15139006545247014" p1="500" p2="501"/>
		<Constraint d=".15139006545247014" p1="503" p2="504"/>
		<Constraint d=".15139006545247014" p1="506" p2="507"/>
		<Constraint d=".15139006545247014" p1="509" p2="510"/>
		<Constraint d=".15139006545247014" p1="512" p2="513"/>
		<Constraint d=".15139006545247014" p1="515" p2="516"/>
		<Constraint d=".15139006545247014" p1="518" p2="519"/>
		<Constraint d=".15139006545247014" p1="521" p2="522"/>
		<Constraint d=".15139006545247014" p1="524" p2="525"/>
		<Constraint d=".15139006545247014" p1="527" p2="528"/>
		<Constraint d=".15139006545247014" p1="530" p2="531"/>
		<Constraint d=".15139006545247014" p1="533" p2="534"/>
		<Constraint d=".15139006545247014" p1="536" p2="537"/>
		<Constraint d=".15139006545247014" p1="539" p2="540"/>
		<Constraint d=".15139006545247014" p1="542" p2="543"/>
		<Constraint d=".15139006545247014" p1="545" p2="546"/>
		<Constraint d=".15139006545247014" p1="548" p2="549"/>
		<Constraint d=".15139006545247014" p1="551" p2="552"/>
		<Constraint d=".15139006545247014" p1="554" p2="555"/>
		<Constraint d=".15139006545247014" p1="557" p2="558"/>
		<Constraint d=".15139006545247014" p1="560" p2="561"/>
	</Constraints>
	<Forces>
		<Force forceGroup="0" name="HarmonicBondForce" type="HarmonicBondForce" usesPeriodic="0" version="2">
			<Bonds>
				<Bond d=".233897" k="50000" p1="0" p2="1"/>
				<Bond d=".233897" k="50000" p1="0" p2="2"/>
				<Bond d=".233897" k="50000" p1="0" p2="3"/>
				<Bond d=".233897" k="50000" p1="0" p2="4"/>
				<Bond d=".262948" k="50000" p1="1" p2="2"/>
				<Bond d=".262948" k="50000" p1="1" p2="5"/>
				<Bond d=".271271" k="50000" p1="1" p2="15"/>
				<Bond d=".233897" k="50000" p1="1" p2="6"/>
				<Bond d=".262948" k="50000" p1="2" p2="3"/>
				<Bond d=".271271" k="50000" p1="2" p2="9"/>
				<Bond d=".271271" k="50000" p1="2" p2="7"/>
				<Bond d=".262948" k="50000" p1="3" p2="4"/>
				<Bond d=".271271" k="50000" p1="3" p2="11"/>
				<Bond d=".271271" k="50000" p1="3" p2="9"/>
				<Bond d=".262948" k="50000" p1="4" p2="5"/>
				<Bond d=".271271" k="50000" p1="4" p2="13"/>
				<Bond d=".271271" k="50000" p1="4" p2="11"/>
				<Bond d=".233897" k="50000" p1="5" p2="0"/>
				<Bond d=".271271" k="50000" p1="5" p2="15"/>
				<Bond d=".271271" k="50000" p1="5" p2="13"/>
				<Bond d=".227396" k="50000" p1="6" p2="7"/>
				<Bond d=".227396" k="50000" p1="6" p2="15"/>
				<Bond d=".271271" k="50000" p1="7" p2="1"/>
				<Bond d=".227396" k="50000" p1="7" p2="8"/>
				<Bond d=".233897" k="50000" p1="8" p2="2"/>
				<Bond d=".227396" k="50000" p1="8" p2="9"/>
				<Bond d=".227396" k="50000" p1="9" p2="10"/>
				<Bond d=".233897" k="50000" p1="10" p2="3"/>
				<Bond d=".227396" k="50000" p1="10" p2="11"/>
				<Bond d=".227396" k="50000" p1="11" p2="12"/>
				<Bond d=".233897" k="50000" p1="12" p2="4"/>
				<Bond d=".227396" k="50000" p1="12" p2="13"/>
				<Bond d=".227396" k="50000" p1="13" p2="14"/>
				<Bond d=".233897" k="50000" p1="14" p2="5"/>
				<Bond d=".227396" k="50000" p1="14" p2="15"/>
				<Bond d=".14" k="100000" p1="16" p2="17"/>
				<Bond d=".15" k="100000" p1="17" p2="18"/>
			</Bonds>
		</Force>
		<Force alpha="0" cutoff=".6" dispersionCorrection="1" ewaldTolerance=".0005" exceptionsUsePeriodic="0" forceGroup="0" includeDirectSpace="1" ljAlpha="0" ljnx="0" ljny="0" ljnz="0" method="4" name="NonbondedForce" nx="0" ny="0" nz="0" recipForceGroup="-1" rfDielectric="78.3" switchingDistance=".54" type="NonbondedForce" useSwitchingFunction="1" version="4">
			<GlobalParameters/>
			<ParticleOffsets/>
			<ExceptionOffsets/>
			<Particles>
				<Particle eps=".6" q=".02" sig=".34"/>
				<Particle eps=".6" q=".06" sig=".34"/>
				<Particle eps=".6" q=".02" sig=".34"/>
				<Particle eps=".6" q="-.05" sig=".34"/>
				<Particle eps=".6" q="-.05" sig=".34"/>
				<Particle eps=".6" q=".02" sig=".34"/>
				<Particle eps=".6" q=".09" sig=".34"/>
				<Particle eps=".6" q=".07" sig=".34"/>
				<Particle eps=".6" q=".08" sig=".34"/>
				<Particle eps=".6" q=".02" sig=".34"/>
				<Particle eps=".6" q="-.08" sig=".34"/>
				<Particle eps=".6" q="-.09" sig=".34"/>
				<Particle eps=".6" q="-.08" sig=".34"/>
				<Particle eps=".6" q="-.08" sig=".34"/>
				<Particle eps=".6" q="-.02" sig=".34"/>
				<Particle eps=".6" q=".07" sig=".34"/>
				<Particle eps=".5" q="-.4" sig=".33"/>
				<Particle eps="1.5" q=".1" sig=".28"/>
				<Particle eps=".4" q=".3" sig=".35"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps=".635968" q="-.834" sig=".3150752406575124"/>
				<Particle eps="0" q=".417" sig="1"/>
				<Particle eps="0" q=".417" sig="1"/>
			</Particles>
			<Exceptions>
				<Exception eps="0" p1="0" p2="1" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="2" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="2" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="3" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="3" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="3" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="4" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="4" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="4" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="4" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="6" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="6" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="6" q="0" sig="1"/>
				<Exception eps=".3" p1="3" p2="6" q="-.0037499985" sig=".34"/>
				<Exception eps=".3" p1="4" p2="6" q="-.0037499985" sig=".34"/>
				<Exception eps="0" p1="5" p2="6" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="7" q="0" sig="1"/>
				<Exception eps=".3" p1="4" p2="7" q="-.0029166655000000003" sig=".34"/>
				<Exception eps="0" p1="5" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="6" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="8" q="0" sig="1"/>
				<Exception eps=".3" p1="4" p2="8" q="-.003333332" sig=".34"/>
				<Exception eps=".3" p1="5" p2="8" q=".0013333328" sig=".34"/>
				<Exception eps="0" p1="6" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="7" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="9" q="0" sig="1"/>
				<Exception eps=".3" p1="5" p2="9" q=".0003333332" sig=".34"/>
				<Exception eps=".3" p1="6" p2="9" q=".0014999994" sig=".34"/>
				<Exception eps="0" p1="7" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="8" p2="9" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="10" q="0" sig="1"/>
				<Exception eps=".3" p1="1" p2="10" q="-.0039999984" sig=".34"/>
				<Exception eps="0" p1="2" p2="10" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="10" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="10" q="0" sig="1"/>
				<Exception eps=".3" p1="5" p2="10" q="-.0013333328" sig=".34"/>
				<Exception eps=".3" p1="7" p2="10" q="-.0046666648" sig=".34"/>
				<Exception eps="0" p1="8" p2="10" q="0" sig="1"/>
				<Exception eps="0" p1="9" p2="10" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="11" q="0" sig="1"/>
				<Exception eps=".3" p1="1" p2="11" q="-.0044999982" sig=".34"/>
				<Exception eps="0" p1="2" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="5" p2="11" q="0" sig="1"/>
				<Exception eps=".3" p1="7" p2="11" q="-.0052499979" sig=".34"/>
				<Exception eps=".3" p1="8" p2="11" q="-.005999997599999999" sig=".34"/>
				<Exception eps="0" p1="9" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="10" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="12" q="0" sig="1"/>
				<Exception eps=".3" p1="1" p2="12" q="-.0039999984" sig=".34"/>
				<Exception eps=".3" p1="2" p2="12" q="-.0013333328" sig=".34"/>
				<Exception eps="0" p1="3" p2="12" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="12" q="0" sig="1"/>
				<Exception eps="0" p1="5" p2="12" q="0" sig="1"/>
				<Exception eps=".3" p1="9" p2="12" q="-.0013333328" sig=".34"/>
				<Exception eps="0" p1="10" p2="12" q="0" sig="1"/>
				<Exception eps="0" p1="11" p2="12" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="13" q="0" sig="1"/>
				<Exception eps=".3" p1="2" p2="13" q="-.0013333328" sig=".34"/>
				<Exception eps="0" p1="3" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="5" p2="13" q="0" sig="1"/>
				<Exception eps=".3" p1="6" p2="13" q="-.0059999976" sig=".34"/>
				<Exception eps=".3" p1="7" p2="13" q="-.0046666648" sig=".34"/>
				<Exception eps=".3" p1="9" p2="13" q="-.0013333328" sig=".34"/>
				<Exception eps=".3" p1="10" p2="13" q=".0053333312" sig=".34"/>
				<Exception eps="0" p1="11" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="12" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="14" q="0" sig="1"/>
				<Exception eps=".3" p1="2" p2="14" q="-.0003333332" sig=".34"/>
				<Exception eps=".3" p1="3" p2="14" q=".000833333" sig=".34"/>
				<Exception eps="0" p1="4" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="5" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="6" p2="14" q="0" sig="1"/>
				<Exception eps=".3" p1="7" p2="14" q="-.0011666662" sig=".34"/>
				<Exception eps=".3" p1="11" p2="14" q=".0014999994" sig=".34"/>
				<Exception eps="0" p1="12" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="13" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="2" p2="15" q="0" sig="1"/>
				<Exception eps=".3" p1="3" p2="15" q="-.0029166655000000003" sig=".34"/>
				<Exception eps="0" p1="4" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="5" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="6" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="7" p2="15" q="0" sig="1"/>
				<Exception eps=".3" p1="8" p2="15" q=".0046666648" sig=".34"/>
				<Exception eps=".3" p1="9" p2="15" q=".0011666662" sig=".34"/>
				<Exception eps=".3" p1="11" p2="15" q="-.0052499979" sig=".34"/>
				<Exception eps=".3" p1="12" p2="15" q="-.0046666648" sig=".34"/>
				<Exception eps="0" p1="13" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="14" p2="15" q="0" sig="1"/>
				<Exception eps="0" p1="16" p2="17" q="0" sig="1"/>
				<Exception eps="0" p1="16" p2="18" q="0" sig="1"/>
				<Exception eps="0" p1="17" p2="18" q="0" sig="1"/>
				<Exception eps="0" p1="19" p2="20" q="0" sig="1"/>
				<Exception eps="0" p1="19" p2="21" q="0" sig="1"/>
				<Exception eps="0" p1="20" p2="21" q="0" sig="1"/>
				<Exception eps="0" p1="22" p2="23" q="0" sig="1"/>
				<Exception eps="0" p1="22" p2="24" q="0" sig="1"/>
				<Exception eps="0" p1="23" p2="24" q="0" sig="1"/>
				<Exception eps="0" p1="25" p2="26" q="0" sig="1"/>
				<Exception eps="0" p1="25" p2="27" q="0" sig="1"/>
				<Exception eps="0" p1="26" p2="27" q="0" sig="1"/>
				<Exception eps="0" p1="28" p2="29" q="0" sig="1"/>
				<Exception eps="0" p1="28" p2="30" q="0" sig="1"/>
				<Exception eps="0" p1="29" p2="30" q="0" sig="1"/>
				<Exception eps="0" p1="31" p2="32" q="0" sig="1"/>
				<Exception eps="0" p1="31" p2="33" q="0" sig="1"/>
				<Exception eps="0" p1="32" p2="33" q="0" sig="1"/>
				<Exception eps="0" p1="34" p2="35" q="0" sig="1"/>
				<Exception eps="0" p1="34" p2="36" q="0" sig="1"/>
				<Exception eps="0" p1="35" p2="36" q="0" sig="1"/>
				<Exception eps="0" p1="37" p2="38" q="0" sig="1"/>
				<Exception eps="0" p1="37" p2="39" q="0" sig="1"/>
				<Exception eps="0" p1="38" p2="39" q="0" sig="1"/>
				<Exception eps="0" p1="40" p2="41" q="0" sig="1"/>
				<Exception eps="0" p1="40" p2="42" q="0" sig="1"/>
				<Exception eps="0" p1="41" p2="42" q="0" sig="1"/>
				<Exception eps="0" p1="43" p2="44" q="0" sig="1"/>
				<Exception eps="0" p1="43" p2="45" q="0" sig="1"/>
				<Exception eps="0" p1="44" p2="45" q="0" sig="1"/>
				<Exception eps="0" p1="46" p2="47" q="0" sig="1"/>
				<Exception eps="0" p1="46" p2="48" q="0" sig="1"/>
				<Exception eps="0" p1="47" p2="48" q="0" sig="1"/>
				<Exception eps="0" p1="49" p2="50" q="0" sig="1"/>
				<Exception eps="0" p1="49" p2="51" q="0" sig="1"/>
				<Exception eps="0" p1="50" p2="51" q="0" sig="1"/>
				<Exception eps="0" p1="52" p2="53" q="0" sig="1"/>
				<Exception eps="0" p1="52" p2="54" q="0" sig="1"/>
				<Exception eps="0" p1="53" p2="54" q="0" sig="1"/>
				<Exception eps="0" p1="55" p2="56" q="0" sig="1"/>
				<Exception eps="0" p1="55" p2="57" q="0" sig="1"/>
				<Exception eps="0" p1="56" p2="57" q="0" sig="1"/>
				<Exception eps="0" p1="58" p2="59" q="0" sig="1"/>
				<Exception eps="0" p1="58" p2="60" q="0" sig="1"/>
				<Exception eps="0" p1="59" p2="60" q="0" sig="1"/>
				<Exception eps="0" p1="61" p2="62" q="0" sig="1"/>
				<Exception eps="0" p1="61" p2="63" q="0" sig="1"/>
				<Exception eps="0" p1="62" p2="63" q="0" sig="1"/>
				<Exception eps="0" p1="64" p2="65" q="0" sig="1"/>
				<Exception eps="0" p1="64" p2="66" q="0" sig="1"/>
				<Exception eps="0" p1="65" p2="66" q="0" sig="1"/>
				<Exception eps="0" p1="67" p2="68" q="0" sig="1"/>
				<Exception eps="0" p1="67" p2="69" q="0" sig="1"/>
				<Exception eps="0" p1="68" p2="69" q="0" sig="1"/>
				<Exception eps="0" p1="70" p2="71" q="0" sig="1"/>
				<Exception eps="0" p1="70" p2="72" q="0" sig="1"/>
				<Exception eps="0" p1="71" p2="72" q="0" sig="1"/>
				<Exception eps="0" p1="73" p2="74" q="0" sig="1"/>
				<Exception eps="0" p1="73" p2="75" q="0" sig="1"/>
				<Exception eps="0" p1="74" p2="75" q="0" sig="1"/>
				<Exception eps="0" p1="76" p2="77" q="0" sig="1"/>
				<Exception eps="0" p1="76" p2="78" q="0" sig="1"/>
				<Exception eps="0" p1="77" p2="78" q="0" sig="1"/>
				<Exception eps="0" p1="79" p2="80" q="0" sig="1"/>
				<Exception eps="0" p1="79" p2="81" q="0" sig="1"/>
				<Exception eps="0" p1="80" p2="81" q="0" sig="1"/>
				<Exception eps="0" p1="82" p2="83" q="0" sig="1"/>
				<Exception eps="0" p1="82" p2="84" q="0" sig="1"/>
				<Exception eps="0" p1="83" p2="84" q="0" sig="1"/>
				<Exception eps="0" p1="85" p2="86" q="0" sig="1"/>
				<Exception eps="0" p1="85" p2="87" q="0" sig="1"/>
				<Exception eps="0" p1="86" p2="87" q="0" sig="1"/>
				<Exception eps="0" p1="88" p2="89" q="0" sig="1"/>
				<Exception eps="0" p1="88" p2="90" q="0" sig="1"/>
				<Exception eps="0" p1="89" p2="90" q="0" sig="1"/>
				<Exception eps="0" p1="91" p2="92" q="0" sig="1"/>
				<Exception eps="0" p1="91" p2="93" q="0" sig="1"/>
				<Exception eps="0" p1="92" p2="93" q="0" sig="1"/>
				<Exception eps="0" p1="94" p2="95" q="0" sig="1"/>
				<Exception eps="0" p1="94" p2="96" q="0" sig="1"/>
				<Exception eps="0" p1="95" p2="96" q="0" sig="1"/>
				<Exception eps="0" p1="97" p2="98" q="0" sig="1"/>
				<Exception eps="0" p1="97" p2="99" q="0" sig="1"/>
				<Exception eps="0" p1="98" p2="99" q="0" sig="1"/>
				<Exception eps="0" p1="100" p2="101" q="0" sig="1"/>
				<Exception eps="0" p1="100" p2="102" q="0" sig="1"/>
				<Exception eps="0" p1="101" p2="102" q="0" sig="1"/>
				<Exception eps="0" p1="103" p2="104" q="0" sig="1"/>
				<Exception eps="0" p1="103" p2="105" q="0" sig="1"/>
				<Exception eps="0" p1="104" p2="105" q="0" sig="1"/>
				<Exception eps="0" p1="106" p2="107" q="0" sig="1"/>
				<Exception eps="0" p1="106" p2="108" q="0" sig="1"/>
				<Exception eps="0" p1="107" p2="108" q="0" sig="1"/>
				<Exception eps="0" p1="109" p2="110" q="0" sig="1"/>
				<Exception eps="0" p1="109" p2="111" q="0" sig="1"/>
				<Exception eps="0" p1="110" p2="111" q="0" sig="1"/>
				<Exception eps="0" p1="112" p2="113" q="0" sig="1"/>
				<Exception eps="0" p1="112" p2="114" q="0" sig="1"/>
				<Exception eps="0" p1="113" p2="114" q="0" sig="1"/>
				<Exception eps="0" p1="115" p2="116" q="0" sig="1"/>
				<Exception eps="0" p1="115" p2="117" q="0" sig="1"/>
				<Exception eps="0" p1="116" p2="117" q="0" sig="1"/>
				<Exception eps="0" p1="118" p2="119" q="0" sig="1"/>
				<Exception eps="0" p1="118" p2="120" q="0" sig="1"/>
				<Exception eps="0" p1="119" p2="120" q="0" sig="1"/>
				<Exception eps="0" p1="121" p2="122" q="0" sig="1"/>
				<Exception eps="0" p1="121" p2="123" q="0" sig="1"/>
				<Exception eps="0" p1="122" p2="123" q="0" sig="1"/>
				<Exception eps="0" p1="124" p2="125" q="0" sig="1"/>
				<Exception eps="0" p1="124" p2="126" q="0" sig="1"/>
				<Exception eps="0" p1="125" p2="126" q="0" sig="1"/>
				<Exception eps="0" p1="127" p2="128" q="0" sig="1"/>
				<Exception eps="0" p1="127" p2="129" q="0" sig="1"/>
				<Exception eps="0" p1="128" p2="129" q="0" sig="1"/>
				<Exception eps="0" p1="130" p2="131" q="0" sig="1"/>
				<Exception eps="0" p1="130" p2="132" q="0" sig="1"/>
				<Exception eps="0" p1="131" p2="132" q="0" sig="1"/>
				<Exception eps="0" p1="133" p2="134" q="0" sig="1"/>
				<Exception eps="0" p1="133" p2="135" q="0" sig="1"/>
				<Exception eps="0" p1="134" p2="135" q="0" sig="1"/>
				<Exception eps="0" p1="136" p2="137" q="0" sig="1"/>
				<Exception eps="0" p1="136" p2="138" q="0" sig="1"/>
				<Exception eps="0" p1="137" p2="138" q="0" sig="1"/>
				<Exception eps="0" p1="139" p2="140" q="0" sig="1"/>
				<Exception eps="0" p1="139" p2="141" q="0" sig="1"/>
				<Exception eps="0" p1="140" p2="141" q="0" sig="1"/>
				<Exception eps="0" p1="142" p2="143" q="0" sig="1"/>
				<Exception eps="0" p1="142" p2="144" q="0" sig="1"/>
				<Exception eps="0" p1="143" p2="144" q="0" sig="1"/>
				<Exception eps="0" p1="145" p2="146" q="0" sig="1"/>
				<Exception eps="0" p1="145" p2="147" q="0" sig="1"/>
				<Exception eps="0" p1="146" p2="147" q="0" sig="1"/>
				<Exception eps="0" p1="148" p2="149" q="0" sig="1"/>
				<Exception eps="0" p1="148" p2="150" q="0" sig="1"/>
				<Exception eps="0" p1="149" p2="150" q="0" sig="1"/>
				<Exception eps="0" p1="151" p2="152" q="0" sig="1"/>
				<Exception eps="0" p1="151" p2="153" q="0" sig="1"/>
				<Exception eps="0" p1="152" p2="153" q="0" sig="1"/>
				<Exception eps="0" p1="154" p2="155" q="0" sig="1"/>
				<Exception eps="0" p1="154" p2="156" q="0" sig="1"/>
				<Exception eps="0" p1="155" p2="156" q="0" sig="1"/>
				<Exception eps="0" p1="157" p2="158" q="0" sig="1"/>
				<Exception eps="0" p1="157" p2="159" q="0" sig="1"/>
				<Exception eps="0" p1="158" p2="159" q="0" sig="1"/>
				<Exception eps="0" p1="160" p2="161" q="0" sig="1"/>
				<Exception eps="0" p1="160" p2="162" q="0" sig="1"/>
				<Exception eps="0" p1="161" p2="162" q="0" sig="1"/>
				<Exception eps="0" p1="163" p2="164" q="0" sig="1"/>
				<Exception eps="0" p1="163" p2="165" q="0" sig="1"/>
				<Exception eps="0" p1="164" p2="165" q="0" sig="1"/>
				<Exception eps="0" p1="166" p2="167" q="0" sig="1"/>
				<Exception eps="0" p1="166" p2="168" q="0" sig="1"/>
				<Exception eps="0" p1="167" p2="168" q="0" sig="1"/>
				<Exception eps="0" p1="169" p2="170" q="0" sig="1"/>
				<Exception eps="0" p1="169" p2="171" q="0" sig="1"/>
				<Exception eps="0" p1="170" p2="171" q="0" sig="1"/>
				<Exception eps="0" p1="172" p2="173" q="0" sig="1"/>
				<Exception eps="0" p1="172" p2="174" q="0" sig="1"/>
				<Exception eps="0" p1="173" p2="174" q="0" sig="1"/>
				<Exception eps="0" p1="175" p2="176" q="0" sig="1"/>
				<Exception eps="0" p1="175" p2="177" q="0" sig="1"/>
				<Exception eps="0" p1="176" p2="177" q="0" sig="1"/>
				<Exception eps="0" p1="178" p2="179" q="0" sig="1"/>
				<Exception eps="0" p1="178" p2="180" q="0" sig="1"/>
				<Exception eps="0" p1="179" p2="180" q="0" sig="1"/>
				<Exception eps="0" p1="181" p2="182" q="0" sig="1"/>
				<Exception eps="0" p1="181" p2="183" q="0" sig="1"/>
				<Exception eps="0" p1="182" p2="183" q="0" sig="1"/>
				<Exception eps="0" p1="184" p2="185" q="0" sig="1"/>
				<Exception eps="0" p1="184" p2="186" q="0" sig="1"/>
				<Exception eps="0" p1="185" p2="186" q="0" sig="1"/>
				<Exception eps="0" p1="187" p2="188" q="0" sig="1"/>
				<Exception eps="0" p1="187" p2="189" q="0" sig="1"/>
				<Exception eps="0" p1="188" p2="189" q="0" sig="1"/>
				<Exception eps="0" p1="190" p2="191" q="0" sig="1"/>
				<Exception eps="0" p1="190" p2="192" q="0" sig="1"/>
				<Exception eps="0" p1="191" p2="192" q="0" sig="1"/>
				<Exception eps="0" p1="193" p2="194" q="0" sig="1"/>
				<Exception eps="0" p1="193" p2="195" q="0" sig="1"/>
				<Exception eps="0" p1="194" p2="195" q="0" sig="1"/>
				<Exception eps="0" p1="196" p2="197" q="0" sig="1"/>
				<Exception eps="0" p1="196" p2="198" q="0" sig="1"/>
				<Exception eps="0" p1="197" p2="198" q="0" sig="1"/>
				<Exception eps="0" p1="199" p2="200" q="0" sig="1"/>
				<Exception eps="0" p1="199" p2="201" q="0" sig="1"/>
				<Exception eps="0" p1="200" p2="201" q="0" sig="1"/>
				<Exception eps="0" p1="202" p2="203" q="0" sig="1"/>
				<Exception eps="0" p1="202" p2="204" q="0" sig="1"/>
				<Exception eps="0" p1="203" p2="204" q="0" sig="1"/>
				<Exception eps="0" p1="205" p2="206" q="0" sig="1"/>
				<Exception eps="0" p1="205" p2="207" q="0" sig="1"/>
				<Exception eps="0" p1="206" p2="207" q="0" sig="1"/>
				<Exception eps="0" p1="208" p2="209" q="0" sig="1"/>
				<Exception eps="0" p1="208" p2="210" q="0" sig="1"/>
				<Exception eps="0" p1="209" p2="210" q="0" sig="1"/>
				<Exception eps="0" p1="211" p2="212" q="0" sig="1"/>
				<Exception eps="0" p1="211" p2="213" q="0" sig="1"/>
				<Exception eps="0" p1="212" p2="213" q="0" sig="1"/>
				<Exception eps="0" p1="214" p2="215" q="0" sig="1"/>
				<Exception eps="0" p1="214" p2="216" q="0" sig="1"/>
				<Exception eps="0" p1="215" p2="216" q="0" sig="1"/>
				<Exception eps="0" p1="217" p2="218" q="0" sig="1"/>
				<Exception eps="0" p1="217" p2="219" q="0" sig="1"/>
				<Exception eps="0" p1="218" p2="219" q="0" sig="1"/>
				<Exception eps="0" p1="220" p2="221" q="0" sig="1"/>
				<Exception eps="0" p1="220" p2="222" q="0" sig="1"/>
				<Exception eps="0" p1="221" p2="222" q="0" sig="1"/>
				<Exception eps="0" p1="223" p2="224" q="0" sig="1"/>
				<Exception eps="0" p1="223" p2="225" q="0" sig="1"/>
				<Exception eps="0" p1="224" p2="225" q="0" sig="1"/>
				<Exception eps="0" p1="226" p2="227" q="0" sig="1"/>
				<Exception eps="0" p1="226" p2="228" q="0" sig="1"/>
				<Exception eps="0" p1="227" p2="228" q="0" sig="1"/>
				<Exception eps="0" p1="229" p2="230" q="0" sig="1"/>
				<Exception eps="0" p1="229" p2="231" q="0" sig="1"/>
				<Exception eps="0" p1="230" p2="231" q="0" sig="1"/>
				<Exception eps="0" p1="232" p2="233" q="0" sig="1"/>
				<Exception eps="0" p1="232" p2="234" q="0" sig="1"/>
				<Exception eps="0" p1="233" p2="234" q="0" sig="1"/>
				<Exception eps="0" p1="235" p2="236" q="0" sig="1"/>
				<Exception eps="0" p1="235" p2="237" q="0" sig="1"/>
				<Exception eps="0" p1="236" p2="237" q="0" sig="1"/>
				<Exception eps="0" p1="238" p2="239" q="0" sig="1"/>
				<Exception eps="0" p1="238" p2="240" q="0" sig="1"/>
				<Exception eps="0" p1="239" p2="240" q="0" sig="1"/>
				<Exception eps="0" p1="241" p2="242" q="0" sig="1"/>
				<Exception eps="0" p1="241" p2="243" q="0" sig="1"/>
				<Exception eps="0" p1="242" p2="243" q="0" sig="1"/>
				<Exception eps="0" p1="244" p2="245" q="0" sig="1"/>
				<Exception eps="0" p1="244" p2="246" q="0" sig="1"/>
				<Exception eps="0" p1="245" p2="246" q="0" sig="1"/>
				<Exception eps="0" p1="247" p2="248" q="0" sig="1"/>
				<Exception eps="0" p1="247" p2="249" q="0" sig="1"/>
				<Exception eps="0" p1="248" p2="249" q="0" sig="1"/>
				<Exception eps="0" p1="250" p2="251" q="0" sig="1"/>
				<Exception eps="0" p1="250" p2="252" q="0" sig="1"/>
				<Exception eps="0" p1="251" p2="252" q="0" sig="1"/>
				<Exception eps="0" p1="253" p2="254" q="0" sig="1"/>
				<Exception eps="0" p1="253" p2="255" q="0" sig="1"/>
				<Exception eps="0" p1="254" p2="255" q="0" sig="1"/>
				<Exception eps="0" p1="256" p2="257" q="0" sig="1"/>
				<Exception eps="0" p1="256" p2="258" q="0" sig="1"/>
				<Exception eps="0" p1="257" p2="258" q="0" sig="1"/>
				<Exception eps="0" p1="259" p2="260" q="0" sig="1"/>
				<Exception eps="0" p1="259" p2="261" q="0" sig="1"/>
				<Exception eps="0" p1="260" p2="261" q="0" sig="1"/>
				<Exception eps="0" p1="262" p2="263" q="0" sig="1"/>
				<Exception eps="0" p1="262" p2="264" q="0" sig="1"/>
				<Exception eps="0" p1="263" p2="264" q="0" sig="1"/>
				<Exception eps="0" p1="265" p2="266" q="0" sig="1"/>
				<Exception eps="0" p1="265" p2="267" q="0" sig="1"/>
				<Exception eps="0" p1="266" p2="267" q="0" sig="1"/>
				<Exception eps="0" p1="268" p2="269" q="0" sig="1"/>
				<Exception eps="0" p1="268" p2="270" q="0" sig="1"/>
				<Exception eps="0" p1="269" p2="270" q="0" sig="1"/>
				<Exception eps="0" p1="271" p2="272" q="0" sig="1"/>
				<Exception eps="0" p1="271" p2="273" q="0" sig="1"/>
				<Exception eps="0" p1="272" p2="273" q="0" sig="1"/>
				<Exception eps="0" p1="274" p2="275" q="0" sig="1"/>
				<Exception eps="0" p1="274" p2="276" q="0" sig="1"/>
				<Exception eps="0" p1="275" p2="276" q="0" sig="1"/>
				<Exception eps="0" p1="277" p2="278" q="0" sig="1"/>
				<Exception eps="0" p1="277" p2="279" q="0" sig="1"/>
				<Exception eps="0" p1="278" p2="279" q="0" sig="1"/>
				<Exception eps="0" p1="280" p2="281" q="0" sig="1"/>
				<Exception eps="0" p1="280" p2="282" q="0" sig="1"/>
				<Exception eps="0" p1="281" p2="282" q="0" sig="1"/>
				<Exception eps="0" p1="283" p2="284" q="0" sig="1"/>
				<Exception eps="0" p1="283" p2="285" q="0" sig="1"/>
				<Exception eps="0" p1="284" p2="285" q="0" sig="1"/>
				<Exception eps="0" p1="286" p2="287" q="0" sig="1"/>
				<Exception eps="0" p1="286" p2="288" q="0" sig="1"/>
				<Exception eps="0" p1="287" p2="288" q="0" sig="1"/>
				<Exception eps="0" p1="289" p2="290" q="0" sig="1"/>
				<Exception eps="0" p1="289" p2="291" q="0" sig="1"/>
				<Exception eps="0" p1="290" p2="291" q="0" sig="1"/>
				<Exception eps="0" p1="292" p2="293" q="0" sig="1"/>
				<Exception eps="0" p1="292" p2="294" q="0" sig="1"/>
				<Exception eps="0" p1="293" p2="294" q="0" sig="1"/>
				<Exception eps="0" p1="295" p2="296" q="0" sig="1"/>
				<Exception eps="0" p1="295" p2="297" q="0" sig="1"/>
				<Exception eps="0" p1="296" p2="297" q="0" sig="1"/>
				<Exception eps="0" p1="298" p2="299" q="0" sig="1"/>
				<Exception eps="0" p1="298" p2="300" q="0" sig="1"/>
				<Exception eps="0" p1="299" p2="300" q="0" sig="1"/>
				<Exception eps="0" p1="301" p2="302" q="0" sig="1"/>
				<Exception eps="0" p1="301" p2="303" q="0" sig="1"/>
				<Exception eps="0" p1="302" p2="303" q="0" sig="1"/>
				<Exception eps="0" p1="304" p2="305" q="0" sig="1"/>
				<Exception eps="0" p1="304" p2="306" q="0" sig="1"/>
				<Exception eps="0" p1="305" p2="306" q="0" sig="1"/>
				<Exception eps="0" p1="307" p2="308" q="0" sig="1"/>
				<Exception eps="0" p1="307" p2="309" q="0" sig="1"/>
				<Exception eps="0" p1="308" p2="309" q="0" sig="1"/>
				<Exception eps="0" p1="310" p2="311" q="0" sig="1"/>
				<Exception eps="0" p1="310" p2="312" q="0" sig="1"/>
				<Exception eps="0" p1="311" p2="312" q="0" sig="1"/>
				<Exception eps="0" p1="313" p2="314" q="0" sig="1"/>
				<Exception eps="0" p1="313" p2="315" q="0" sig="1"/>
				<Exception eps="0" p1="314" p2="315" q="0" sig="1"/>
				<Exception eps="0" p1="316" p2="317" q="0" sig="1"/>
				<Exception eps="0" p1="316" p2="318" q="0" sig="1"/>
				<Exception eps="0" p1="317" p2="318" q="0" sig="1"/>
				<Exception eps="0" p1="319" p2="320" q="0" sig="1"/>
				<Exception eps="0" p1="319" p2="321" q="0" sig="1"/>
				<Exception eps="0" p1="320" p2="321" q="0" sig="1"/>
				<Exception eps="0" p1="322" p2="323" q="0" sig="1"/>
				<Exception eps="0" p1="322" p2="324" q="0" sig="1"/>
				<Exception eps="0" p1="323" p2="324" q="0" sig="1"/>
				<Exception eps="0" p1="325" p2="326" q="0" sig="1"/>
				<Exception eps="0" p1="325" p2="327" q="0" sig="1"/>
				<Exception eps="0" p1="326" p2="327" q="0" sig="1"/>
				<Exception eps="0" p1="328" p2="329" q="0" sig="1"/>
				<Exception eps="0" p1="328" p2="330" q="0" sig="1"/>
				<Exception eps="0" p1="329" p2="330" q="0" sig="1"/>
				<Exception eps="0" p1="331" p2="332" q="0" sig="1"/>
				<Exception eps="0" p1="331" p2="333" q="0" sig="1"/>
				<Exception eps="0" p1="332" p2="333" q="0" sig="1"/>
				<Exception eps="0" p1="334" p2="335" q="0" sig="1"/>
				<Exception eps="0" p1="334" p2="336" q="0" sig="1"/>
				<Exception eps="0" p1="335" p2="336" q="0" sig="1"/>
				<Exception eps="0" p1="337" p2="338" q="0" sig="1"/>
				<Exception eps="0" p1="337" p2="339" q="0" sig="1"/>
				<Exception eps="0" p1="338" p2="339" q="0" sig="1"/>
				<Exception eps="0" p1="340" p2="341" q="0" sig="1"/>
				<Exception eps="0" p1="340" p2="342" q="0" sig="1"/>
				<Exception eps="0" p1="341" p2="342" q="0" sig="1"/>
				<Exception eps="0" p1="343" p2="344" q="0" sig="1"/>
				<Exception eps="0" p1="343" p2="345" q="0" sig="1"/>
				<Exception eps="0" p1="344" p2="345" q="0" sig="1"/>
				<Exception eps="0" p1="346" p2="347" q="0" sig="1"/>
				<Exception eps="0" p1="346" p2="348" q="0" sig="1"/>
				<Exception eps="0" p1="347" p2="348" q="0" sig="1"/>
				<Exception eps="0" p1="349" p2="350" q="0" sig="1"/>
				<Exception eps="0" p1="349" p2="351" q="0" sig="1"/>
				<Exception eps="0" p1="350" p2="351" q="0" sig="1"/>
				<Exception eps="0" p1="352" p2="353" q="0" sig="1"/>
				<Exception eps="0" p1="352" p2="354" q="0" sig="1"/>
				<Exception eps="0" p1="353" p2="354" q="0" sig="1"/>
				<Exception eps="0" p1="355" p2="356" q="0" sig="1"/>
				<Exception eps="0" p1="355" p2="357" q="0" sig="1"/>
				<Exception eps="0" p1="356" p2="357" q="0" sig="1"/>
				<Exception eps="0" p1="358" p2="359" q="0" sig="1"/>
				<Exception eps="0" p1="358" p2="360" q="0" sig="1"/>
				<Exception eps="0" p1="359" p2="360" q="0" sig="1"/>
				<Exception eps="0" p1="361" p2="362" q="0" sig="1"/>
				<Exception eps="0" p1="361" p2="363" q="0" sig="1"/>
				<Exception eps="0" p1="362" p2="363" q="0" sig="1"/>
				<Exception eps="0" p1="364" p2="365" q="0" sig="1"/>
				<Exception eps="0" p1="364" p2="366" q="0" sig="1"/>
				<Exception eps="0" p1="365" p2="366" q="0" sig="1"/>
				<Exception eps="0" p1="367" p2="368" q="0" sig="1"/>
				<Exception eps="0" p1="367" p2="369" q="0" sig="1"/>
				<Exception eps="0" p1="368" p2="369" q="0" sig="1"/>
				<Exception eps="0" p1="370" p2="371" q="0" sig="1"/>
				<Exception eps="0" p1="370" p2="372" q="0" sig="1"/>
				<Exception eps="0" p1="371" p2="372" q="0" sig="1"/>
				<Exception eps="0" p1="373" p2="374" q="0" sig="1"/>
				<Exception eps="0" p1="373" p2="375" q="0" sig="1"/>
				<Exception eps="0" p1="374" p2="375" q="0" sig="1"/>
				<Exception eps="0" p1="376" p2="377" q="0" sig="1"/>
				<Exception eps="0" p1="376" p2="378" q="0" sig="1"/>
				<Exception eps="0" p1="377" p2="378" q="0" sig="1"/>
				<Exception eps="0" p1="379" p2="380" q="0" sig="1"/>
				<Exception eps="0" p1="379" p2="381" q="0" sig="1"/>
				<Exception eps="0" p1="380" p2="381" q="0" sig="1"/>
				<Exception eps="0" p1="382" p2="383" q="0" sig="1"/>
				<Exception eps="0" p1="382" p2="384" q="0" sig="1"/>
				<Exception eps="0" p1="383" p2="384" q="0" sig="1"/>
				<Exception eps="0" p1="385" p2="386" q="0" sig="1"/>
				<Exception eps="0" p1="385" p2="387" q="0" sig="1"/>
				<Exception eps="0" p1="386" p2="387" q="0" sig="1"/>
				<Exception eps="0" p1="388" p2="389" q="0" sig="1"/>
				<Exception eps="0" p1="388" p2="390" q="0" sig="1"/>
				<Exception eps="0" p1="389" p2="390" q="0" sig="1"/>
				<Exception eps="0" p1="391" p2="392" q="0" sig="1"/>
				<Exception eps="0" p1="391" p2="393" q="0" sig="1"/>
				<Exception eps="0" p1="392" p2="393" q="0" sig="1"/>
				<Exception eps="0" p1="394" p2="395" q="0" sig="1"/>
				<Exception eps="0" p1="394" p2="396" q="0" sig="1"/>
				<Exception eps="0" p1="395" p2="396" q="0" sig="1"/>
				<Exception eps="0" p1="397" p2="398" q="0" sig="1"/>
				<Exception eps="0" p1="397" p2="399" q="0" sig="1"/>
				<Exception eps="0" p1="398" p2="399" q="0" sig="1"/>
				<Exception eps="0" p1="400" p2="401" q="0" sig="1"/>
				<Exception eps="0" p1="400" p2="402" q="0" sig="1"/>
				<Exception eps="0" p1="401" p2="402" q="0" sig="1"/>
				<Exception eps="0" p1="403" p2="404" q="0" sig="1"/>
				<Exception eps="0" p1="403" p2="405" q="0" sig="1"/>
				<Exception eps="0" p1="404" p2="405" q="0" sig="1"/>
				<Exception eps="0" p1="406" p2="407" q="0" sig="1"/>
				<Exception eps="0" p1="406" p2="408" q="0" sig="1"/>
				<Exception eps="0" p1="407" p2="408" q="0" sig="1"/>
				<Exception eps="0" p1="409" p2="410" q="0" sig="1"/>
				<Exception eps="0" p1="409" p2="411" q="0" sig="1"/>
				<Exception eps="0" p1="410" p2="411" q="0" sig="1"/>
				<Exception eps="0" p1="412" p2="413" q="0" sig="1"/>
				<Exception eps="0" p1="412" p2="414" q="0" sig="1"/>
				<Exception eps="0" p1="413" p2="414" q="0" sig="1"/>
				<Exception eps="0" p1="415" p2="416" q="0" sig="1"/>
				<Exception eps="0" p1="415" p2="417" q="0" sig="1"/>
				<Exception eps="0" p1="416" p2="417" q="0" sig="1"/>
				<Exception eps="0" p1="418" p2="419" q="0" sig="1"/>
				<Exception eps="0" p1="418" p2="420" q="0" sig="1"/>
				<Exception eps="0" p1="419" p2="420" q="0" sig="1"/>
				<Exception eps="0" p1="421" p2="422" q="0" sig="1"/>
				<Exception eps="0" p1="421" p2="423" q="0" sig="1"/>
				<Exception eps="0" p1="422" p2="423" q="0" sig="1"/>
				<Exception eps="0" p1="424" p2="425" q="0" sig="1"/>
				<Exception eps="0" p1="424" p2="426" q="0" sig="1"/>
				<Exception eps="0" p1="425" p2="426" q="0" sig="1"/>
				<Exception eps="0" p1="427" p2="428" q="0" sig="1"/>
				<Exception eps="0" p1="427" p2="429" q="0" sig="1"/>
				<Exception eps="0" p1="428" p2="429" q="0" sig="1"/>
				<Exception eps="0" p1="430" p2="431" q="0" sig="1"/>
				<Exception eps="0" p1="430" p2="432" q="0" sig="1"/>
				<Exception eps="0" p1="431" p2="432" q="0" sig="1"/>
				<Exception eps="0" p1="433" p2="434" q="0" sig="1"/>
				<Exception eps="0" p1="433" p2="435" q="0" sig="1"/>
				<Exception eps="0" p1="434" p2="435" q="0" sig="1"/>
				<Exception eps="0" p1="436" p2="437" q="0" sig="1"/>
				<Exception eps="0" p1="436" p2="438" q="0" sig="1"/>
				<Exception eps="0" p1="437" p2="438" q="0" sig="1"/>
				<Exception eps="0" p1="439" p2="440" q="0" sig="1"/>
				<Exception eps="0" p1="439" p2="441" q="0" sig="1"/>
				<Exception eps="0" p1="440" p2="441" q="0" sig="1"/>
				<Exception eps="0" p1="442" p2="443" q="0" sig="1"/>
				<Exception eps="0" p1="442" p2="444" q="0" sig="1"/>
				<Exception eps="0" p1="443" p2="444" q="0" sig="1"/>
				<Exception eps="0" p1="445" p2="446" q="0" sig="1"/>
				<Exception eps="0" p1="445" p2="447" q="0" sig="1"/>
				<Exception eps="0" p1="446" p2="447" q="0" sig="1"/>
				<Exception eps="0" p1="448" p2="449" q="0" sig="1"/>
				<Exception eps="0" p1="448" p2="450" q="0" sig="1"/>
				<Exception eps="0" p1="449" p2="450" q="0" sig="1"/>
				<Exception eps="0" p1="451" p2="452" q="0" sig="1"/>
				<Exception eps="0" p1="451" p2="453" q="0" sig="1"/>
				<Exception eps="0" p1="452" p2="453" q="0" sig="1"/>
				<Exception eps="0" p1="454" p2="455" q="0" sig="1"/>
				<Exception eps="0" p1="454" p2="456" q="0" sig="1"/>
				<Exception eps="0" p1="455" p2="456" q="0" sig="1"/>
				<Exception eps="0" p1="457" p2="458" q="0" sig="1"/>
				<Exception eps="0" p1="457" p2="459" q="0" sig="1"/>
				<Exception eps="0" p1="458" p2="459" q="0" sig="1"/>
				<Exception eps="0" p1="460" p2="461" q="0" sig="1"/>
				<Exception eps="0" p1="460" p2="462" q="0" sig="1"/>
				<Exception eps="0" p1="461" p2="462" q="0" sig="1"/>
				<Exception eps="0" p1="463" p2="464" q="0" sig="1"/>
				<Exception eps="0" p1="463" p2="465" q="0" sig="1"/>
				<Exception eps="0" p1="464" p2="465" q="0" sig="1"/>
				<Exception eps="0" p1="466" p2="467" q="0" sig="1"/>
				<Exception eps="0" p1="466" p2="468" q="0" sig="1"/>
				<Exception eps="0" p1="467" p2="468" q="0" sig="1"/>
				<Exception eps="0" p1="469" p2="470" q="0" sig="1"/>
				<Exception eps="0" p1="469" p2="471" q="0" sig="1"/>
				<Exception eps="0" p1="470" p2="471" q="0" sig="1"/>
				<Exception eps="0" p1="472" p2="473" q="0" sig="1"/>
				<Exception eps="0" p1="472" p2="474" q="0" sig="1"/>
				<Exception eps="0" p1="473" p2="474" q="0" sig="1"/>
				<Exception eps="0" p1="475" p2="476" q="0" sig="1"/>
				<Exception eps="0" p1="475" p2="477" q="0" sig="1"/>
				<Exception eps="0" p1="476" p2="477" q="0" sig="1"/>
				<Exception eps="0" p1="478" p2="479" q="0" sig="1"/>
				<Exception eps="0" p1="478" p2="480" q="0" sig="1"/>
				<Exception eps="0" p1="479" p2="480" q="0" sig="1"/>
				<Exception eps="0" p1="481" p2="482" q="0" sig="1"/>
				<Exception eps="0" p1="481" p2="483" q="0" sig="1"/>
				<Exception eps="0" p1="482" p2="483" q="0" sig="1"/>
				<Exception eps="0" p1="484" p2="485" q="0" sig="1"/>
				<Exception eps="0" p1="484" p2="486" q="0" sig="1"/>
				<Exception eps="0" p1="485" p2="486" q="0" sig="1"/>
				<Exception eps="0" p1="487" p2="488" q="0" sig="1"/>
				<Exception eps="0" p1="487" p2="489" q="0" sig="1"/>
				<Exception eps="0" p1="488" p2="489" q="0" sig="1"/>
				<Exception eps="0" p1="490" p2="491" q="0" sig="1"/>
				<Exception eps="0" p1="490" p2="492" q="0" sig="1"/>
				<Exception eps="0" p1="491" p2="492" q="0" sig="1"/>
				<Exception eps="0" p1="493" p2="494" q="0" sig="1"/>
				<Exception eps="0" p1="493" p2="495" q="0" sig="1"/>
				<Exception eps="0" p1="494" p2="495" q="0" sig="1"/>
				<Exception eps="0" p1="496" p2="497" q="0" sig="1"/>
				<Exception eps="0" p1="496" p2="498" q="0" sig="1"/>
				<Exception eps="0" p1="497" p2="498" q="0" sig="1"/>
				<Exception eps="0" p1="499" p2="500" q="0" sig="1"/>
				<Exception eps="0" p1="499" p2="501" q="0" sig="1"/>
				<Exception eps="0" p1="500" p2="501" q="0" sig="1"/>
				<Exception eps="0" p1="502" p2="503" q="0" sig="1"/>
				<Exception eps="0" p1="502" p2="504" q="0" sig="1"/>
				<Exception eps="0" p1="503" p2="504" q="0" sig="1"/>
				<Exception eps="0" p1="505" p2="506" q="0" sig="1"/>
				<Exception eps="0" p1="505" p2="507" q="0" sig="1"/>
				<Exception eps="0" p1="506" p2="507" q="0" sig="1"/>
				<Exception eps="0" p1="508" p2="509" q="0" sig="1"/>
				<Exception eps="0" p1="508" p2="510" q="0" sig="1"/>
				<Exception eps="0" p1="509" p2="510" q="0" sig="1"/>
				<Exception eps="0" p1="511" p2="512" q="0" sig="1"/>
				<Exception eps="0" p1="511" p2="513" q="0" sig="1"/>
				<Exception eps="0" p1="512" p2="513" q="0" sig="1"/>
				<Exception eps="0" p1="514" p2="515" q="0" sig="1"/>
				<Exception eps="0" p1="514" p2="516" q="0" sig="1"/>
				<Exception eps="0" p1="515" p2="516" q="0" sig="1"/>
				<Exception eps="0" p1="517" p2="518" q="0" sig="1"/>
				<Exception eps="0" p1="517" p2="519" q="0" sig="1"/>
				<Exception eps="0" p1="518" p2="519" q="0" sig="1"/>
				<Exception eps="0" p1="520" p2="521" q="0" sig="1"/>
				<Exception eps="0" p1="520" p2="522" q="0" sig="1"/>
				<Exception eps="0" p1="521" p2="522" q="0" sig="1"/>
				<Exception eps="0" p1="523" p2="524" q="0" sig="1"/>
				<Exception eps="0" p1="523" p2="525" q="0" sig="1"/>
				<Exception eps="0" p1="524" p2="525" q="0" sig="1"/>
				<Exception eps="0" p1="526" p2="527" q="0" sig="1"/>
				<Exception eps="0" p1="526" p2="528" q="0" sig="1"/>
				<Exception eps="0" p1="527" p2="528" q="0" sig="1"/>
				<Exception eps="0" p1="529" p2="530" q="0" sig="1"/>
				<Exception eps="0" p1="529" p2="531" q="0" sig="1"/>
				<Exception eps="0" p1="530" p2="531" q="0" sig="1"/>
				<Exception eps="0" p1="532" p2="533" q="0" sig="1"/>
				<Exception eps="0" p1="532" p2="534" q="0" sig="1"/>
				<Exception eps="0" p1="533" p2="534" q="0" sig="1"/>
				<Exception eps="0" p1="535" p2="536" q="0" sig="1"/>
				<Exception eps="0" p1="535" p2="537" q="0" sig="1"/>
				<Exception eps="0" p1="536" p2="537" q="0" sig="1"/>
				<Exception eps="0" p1="538" p2="539" q="0" sig="1"/>
				<Exception eps="0" p1="538" p2="540" q="0" sig="1"/>
				<Exception eps="0" p1="539" p2="540" q="0" sig="1"/>
				<Exception eps="0" p1="541" p2="542" q="0" sig="1"/>
				<Exception eps="0" p1="541" p2="543" q="0" sig="1"/>
				<Exception eps="0" p1="542" p2="543" q="0" sig="1"/>
				<Exception eps="0" p1="544" p2="545" q="0" sig="1"/>
				<Exception eps="0" p1="544" p2="546" q="0" sig="1"/>
				<Exception eps="0" p1="545" p2="546" q="0" sig="1"/>
				<Exception eps="0" p1="547" p2="548" q="0" sig="1"/>
				<Exception eps="0" p1="547" p2="549" q="0" sig="1"/>
				<Exception eps="0" p1="548" p2="549" q="0" sig="1"/>
				<Exception eps="0" p1="550" p2="551" q="0" sig="1"/>
				<Exception eps="0" p1="550" p2="552" q="0" sig="1"/>
				<Exception eps="0" p1="551" p2="552" q="0" sig="1"/>
				<Exception eps="0" p1="553" p2="554" q="0" sig="1"/>
				<Exception eps="0" p1="553" p2="555" q="0" sig="1"/>
				<Exception eps="0" p1="554" p2="555" q="0" sig="1"/>
				<Exception eps="0" p1="556" p2="557" q="0" sig="1"/>
				<Exception eps="0" p1="556" p2="558" q="0" sig="1"/>
				<Exception eps="0" p1="557" p2="558" q="0" sig="1"/>
				<Exception eps="0" p1="559" p2="560" q="0" sig="1"/>
				<Exception eps="0" p1="559" p2="561" q="0" sig="1"/>
				<Exception eps="0" p1="560" p2="561" q="0" sig="1"/>
			</Exceptions>
		</Force>
		<Force forceGroup="0" frequency="1" name="CMMotionRemover" type="CMMotionRemover" version="1"/>
		<Force forceGroup="0" name="HarmonicAngleForce" type="HarmonicAngleForce" usesPeriodic="0" version="2">
			<Angles>
				<Angle a=".973871" k="300" p1="0" p2="1" p3="2"/>
				<Angle a=".973871" k="300" p1="0" p2="1" p3="5"/>
				<Angle a="2.54818" k="300" p1="0" p2="1" p3="6"/>
				<Angle a="1.98804" k="300" p1="0" p2="1" p3="7"/>
				<Angle a="1.98804" k="300" p1="0" p2="1" p3="15"/>
				<Angle a=".973871" k="300" p1="0" p2="2" p3="1"/>
				<Angle a=".973871" k="300" p1="0" p2="2" p3="3"/>
				<Angle a="1.98804" k="300" p1="0" p2="2" p3="7"/>
				<Angle a="2.54818" k="300" p1="0" p2="2" p3="8"/>
				<Angle a="1.98804" k="300" p1="0" p2="2" p3="9"/>
				<Angle a=".973871" k="300" p1="0" p2="3" p3="2"/>
				<Angle a=".973871" k="300" p1="0" p2="3" p3="4"/>
				<Angle a="1.98804" k="300" p1="0" p2="3" p3="9"/>
				<Angle a="2.54818" k="300" p1="0" p2="3" p3="10"/>
				<Angle a="1.98804" k="300" p1="0" p2="3" p3="11"/>
				<Angle a=".973871" k="300" p1="0" p2="4" p3="3"/>
				<Angle a=".973871" k="300" p1="0" p2="4" p3="5"/>
				<Angle a="1.98804" k="300" p1="0" p2="4" p3="11"/>
				<Angle a="2.54818" k="300" p1="0" p2="4" p3="12"/>
				<Angle a="1.98804" k="300" p1="0" p2="4" p3="13"/>
				<Angle a=".973871" k="300" p1="0" p2="5" p3="1"/>
				<Angle a=".973871" k="300" p1="0" p2="5" p3="4"/>
				<Angle a="1.98804" k="300" p1="0" p2="5" p3="13"/>
				<Angle a="2.54818" k="300" p1="0" p2="5" p3="14"/>
				<Angle a="1.98804" k="300" p1="0" p2="5" p3="15"/>
				<Angle a="1.19385" k="300" p1="1" p2="0" p3="2"/>
				<Angle a="2.28416" k="300" p1="1" p2="0" p3="3"/>
				<Angle a="2.28416" k="300" p1="1" p2="0" p3="4"/>
				<Angle a="1.19385" k="300" p1="1" p2="0" p3="5"/>
				<Angle a="1.88496" k="300" p1="1" p2="2" p3="3"/>
				<Angle a="1.06482" k="300" p1="1" p2="2" p3="7"/>
				<Angle a="1.9497" k="300" p1="1" p2="2" p3="8"/>
				<Angle a="2.45875" k="300" p1="1" p2="2" p3="9"/>
				<Angle a="1.88496" k="300" p1="1" p2="5" p3="4"/>
				<Angle a="2.45875" k="300" p1="1" p2="5" p3="13"/>
				<Angle a="1.9497" k="300" p1="1" p2="5" p3="14"/>
				<Angle a="1.06482" k="300" p1="1" p2="5" p3="15"/>
				<Angle a="1.25706" k="300" p1="1" p2="6" p3="7"/>
				<Angle a="1.25706" k="300" p1="1" p2="6" p3="15"/>
				<Angle a="1.01195" k="300" p1="1" p2="7" p3="2"/>
				<Angle a=".961654" k="300" p1="1" p2="7" p3="6"/>
				<Angle a="1.93593" k="300" p1="1" p2="7" p3="8"/>
				<Angle a="1.01195" k="300" p1="1" p2="15" p3="5"/>
				<Angle a=".961654" k="300" p1="1" p2="15" p3="6"/>
				<Angle a="1.93593" k="300" p1="1" p2="15" p3="14"/>
				<Angle a="1.19385" k="300" p1="2" p2="0" p3="3"/>
				<Angle a="2.28416" k="300" p1="2" p2="0" p3="4"/>
				<Angle a="2.28416" k="300" p1="2" p2="0" p3="5"/>
				<Angle a="1.88496" k="300" p1="2" p2="1" p3="5"/>
				<Angle a="1.9497" k="300" p1="2" p2="1" p3="6"/>
				<Angle a="1.06482" k="300" p1="2" p2="1" p3="7"/>
				<Angle a="2.45875" k="300" p1="2" p2="1" p3="15"/>
				<Angle a="1.88496" k="300" p1="2" p2="3" p3="4"/>
				<Angle a="1.06482" k="300" p1="2" p2="3" p3="9"/>
				<Angle a="1.9497" k="300" p1="2" p2="3" p3="10"/>
				<Angle a="2.45875" k="300" p1="2" p2="3" p3="11"/>
				<Angle a="1.93593" k="300" p1="2" p2="7" p3="6"/>
				<Angle a=".961654" k="300" p1="2" p2="7" p3="8"/>
				<Angle a="1.25706" k="300" p1="2" p2="8" p3="7"/>
				<Angle a="1.25706" k="300" p1="2" p2="8" p3="9"/>
				<Angle a="1.01195" k="300" p1="2" p2="9" p3="3"/>
				<Angle a=".961654" k="300" p1="2" p2="9" p3="8"/>
				<Angle a="1.93593" k="300" p1="2" p2="9" p3="10"/>
				<Angle a="1.19385" k="300" p1="3" p2="0" p3="4"/>
				<Angle a="2.28416" k="300" p1="3" p2="0" p3="5"/>
				<Angle a="2.45875" k="300" p1="3" p2="2" p3="7"/>
				<Angle a="1.9497" k="300" p1="3" p2="2" p3="8"/>
				<Angle a="1.06482" k="300" p1="3" p2="2" p3="9"/>
				<Angle a="1.88496" k="300" p1="3" p2="4" p3="5"/>
				<Angle a="1.06482" k="300" p1="3" p2="4" p3="11"/>
				<Angle a="1.9497" k="300" p1="3" p2="4" p3="12"/>
				<Angle a="2.45875" k="300" p1="3" p2="4" p3="13"/>
				<Angle a="1.93593" k="300" p1="3" p2="9" p3="8"/>
				<Angle a=".961654" k="300" p1="3" p2="9" p3="10"/>
				<Angle a="1.25706" k="300" p1="3" p2="10" p3="9"/>
				<Angle a="1.25706" k="300" p1="3" p2="10" p3="11"/>
				<Angle a="1.01195" k="300" p1="3" p2="11" p3="4"/>
				<Angle a=".961654" k="300" p1="3" p2="11" p3="10"/>
				<Angle a="1.93593" k="300" p1="3" p2="11" p3="12"/>
				<Angle a="1.19385" k="300" p1="4" p2="0" p3="5"/>
				<Angle a="2.45875" k="300" p1="4" p2="3" p3="9"/>
				<Angle a="1.9497" k="300" p1="4" p2="3" p3="10"/>
				<Angle a="1.06482" k="300" p1="4" p2="3" p3="11"/>
				<Angle a="1.06482" k="300" p1="4" p2="5" p3="13"/>
				<Angle a="1.9497" k="300" p1="4" p2="5" p3="14"/>
				<Angle a="2.45875" k="300" p1="4" p2="5" p3="15"/>
				<Angle a="1.93593" k="300" p1="4" p2="11" p3="10"/>
				<Angle a=".961654" k="300" p1="4" p2="11" p3="12"/>
				<Angle a="1.25706" k="300" p1="4" p2="12" p3="11"/>
				<Angle a="1.25706" k="300" p1="4" p2="12" p3="13"/>
				<Angle a="1.01195" k="300" p1="4" p2="13" p3="5"/>
				<Angle a=".961654" k="300" p1="4" p2="13" p3="12"/>
				<Angle a="1.93593" k="300" p1="4" p2="13" p3="14"/>
				<Angle a="1.9497" k="300" p1="5" p2="1" p3="6"/>
				<Angle a="2.45875" k="300" p1="5" p2="1" p3="7"/>
				<Angle a="1.06482" k="300" p1="5" p2="1" p3="15"/>
				<Angle a="2.45875" k="300" p1="5" p2="4" p3="11"/>
				<Angle a="1.9497" k="300" p1="5" p2="4" p3="12"/>
				<Angle a="1.06482" k="300" p1="5" p2="4" p3="13"/>
				<Angle a="1.93593" k="300" p1="5" p2="13" p3="12"/>
				<Angle a=".961654" k="300" p1="5" p2="13" p3="14"/>
				<Angle a="1.25706" k="300" p1="5" p2="14" p3="13"/>
				<Angle a="1.25706" k="300" p1="5" p2="14" p3="15"/>
				<Angle a="1.93593" k="300" p1="5" p2="15" p3="6"/>
				<Angle a=".961654" k="300" p1="5" p2="15" p3="14"/>
				<Angle a=".922882" k="300" p1="6" p2="1" p3="7"/>
				<Angle a=".922882" k="300" p1="6" p2="1" p3="15"/>
				<Angle a="2.56445" k="300" p1="6" p2="7" p3="8"/>
				<Angle a="2.56445" k="300" p1="6" p2="15" p3="14"/>
				<Angle a="1.78613" k="300" p1="7" p2="1" p3="15"/>
				<Angle a=".922882" k="300" p1="7" p2="2" p3="8"/>
				<Angle a="1.78613" k="300" p1="7" p2="2" p3="9"/>
				<Angle a="2.38502" k="300" p1="7" p2="6" p3="15"/>
				<Angle a="2.38502" k="300" p1="7" p2="8" p3="9"/>
				<Angle a=".922882" k="300" p1="8" p2="2" p3="9"/>
				<Angle a="2.56445" k="300" p1="8" p2="9" p3="10"/>
				<Angle a=".922882" k="300" p1="9" p2="3" p3="10"/>
				<Angle a="1.78613" k="300" p1="9" p2="3" p3="11"/>
				<Angle a="2.38502" k="300" p1="9" p2="10" p3="11"/>
				<Angle a=".922882" k="300" p1="10" p2="3" p3="11"/>
				<Angle a="2.56445" k="300" p1="10" p2="11" p3="12"/>
				<Angle a=".922882" k="300" p1="11" p2="4" p3="12"/>
				<Angle a="1.78613" k="300" p1="11" p2="4" p3="13"/>
				<Angle a="2.38502" k="300" p1="11" p2="12" p3="13"/>
				<Angle a=".922882" k="300" p1="12" p2="4" p3="13"/>
				<Angle a="2.56445" k="300" p1="12" p2="13" p3="14"/>
				<Angle a=".922882" k="300" p1="13" p2="5" p3="14"/>
				<Angle a="1.78613" k="300" p1="13" p2="5" p3="15"/>
				<Angle a="2.38502" k="300" p1="13" p2="14" p3="15"/>
				<Angle a=".922882" k="300" p1="14" p2="5" p3="15"/>
				<Angle a="2.00713" k="500" p1="16" p2="17" p3="18"/>
			</Angles>
		</Force>
		<Force forceGroup="0" frequency="100" name="MonteCarloBarostat" pressure="1.01325" randomSeed="1016164997" rigidScaling="1" temperature="298.15" type="MonteCarloBarostat" version="1"/>
	</Forces>
</System>
