<?xml version="1.0" ?>
<System openmmVersion="8.6.1" type="System" version="1">
	<PeriodicBoxVectors>
		<A x="1.3600954609642022" y="0" z="0"/>
		<B x="0" y="1.3600954609642022" z="0"/>
		<C x="0" y="0" z="1.3600954609642022"/>
	</PeriodicBoxVectors>
	<Particles>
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
	</Particles>
	<Constraints>
		<Constraint d=".09572" p1="4" p2="3"/>
		<Constraint d=".09572" p1="5" p2="3"/>
		<Constraint d=".15139006545247014" p1="4" p2="5"/>
		<Constraint d=".09572" p1="7" p2="6"/>
		<Constraint d=".09572" p1="8" p2="6"/>
		<Constraint d=".15139006545247014" p1="7" p2="8"/>
		<Constraint d=".09572" p1="10" p2="9"/>
		<Constraint d=".09572" p1="11" p2="9"/>
		<Constraint d=".15139006545247014" p1="10" p2="11"/>
		<Constraint d=".09572" p1="13" p2="12"/>
		<Constraint d=".09572" p1="14" p2="12"/>
		<Constraint d=".15139006545247014" p1="13" p2="14"/>
		<Constraint d=".09572" p1="16" p2="15"/>
		<Constraint d=".09572" p1="17" p2="15"/>
		<Constraint d=".15139006545247014" p1="16" p2="17"/>
		<Constraint d=".09572" p1="19" p2="18"/>
		<Constraint d=".09572" p1="20" p2="18"/>
		<Constraint d=".15139006545247014" p1="19" p2="20"/>
		<Constraint d=".09572" p1="22" p2="21"/>
		<Constraint d=".09572" p1="23" p2="21"/>
		<Constraint d=".15139006545247014" p1="22" p2="23"/>
		<Constraint d=".09572" p1="25" p2="24"/>
		<Constraint d=".09572" p1="26" p2="24"/>
		<Constraint d=".15139006545247014" p1="25" p2="26"/>
		<Constraint d=".09572" p1="28" p2="27"/>
		<Constraint d=".09572" p1="29" p2="27"/>
		<Constraint d=".15139006545247014" p1="28" p2="29"/>
		<Constraint d=".09572" p1="31" p2="30"/>
		<Constraint d=".09572" p1="32" p2="30"/>
		<Constraint d=".15139006545247014" p1="31" p2="32"/>
		<Constraint d=".09572" p1="34" p2="33"/>
		<Constraint d=".09572" p1="35" p2="33"/>
		<Constraint d=".15139006545247014" p1="34" p2="35"/>
		<Constraint d=".09572" p1="37" p2="36"/>
		<Constraint d=".09572" p1="38" p2="36"/>
		<Constraint d=".15139006545247014" p1="37" p2="38"/>
		<Constraint d=".09572" p1="40" p2="39"/>
		<Constraint d=".09572" p1="41" p2="39"/>
		<Constraint d=".15139006545247014" p1="40" p2="41"/>
		<Constraint d=".09572" p1="43" p2="42"/>
		<Constraint d=".09572" p1="44" p2="42"/>
		<Constraint d=".15139006545247014" p1="43" p2="44"/>
		<Constraint d=".09572" p1="46" p2="45"/>
		<Constraint d=".09572" p1="47" p2="45"/>
		<Constraint d=".15139006545247014" p1="46" p2="47"/>
		<Constraint d=".09572" p1="49" p2="48"/>
		<Constraint d=".09572" p1="50" p2="48"/>
		<Constraint d=".15139006545247014" p1="49" p2="50"/>
		<Constraint d=".09572" p1="52" p2="51"/>
		<Constraint d=".09572" p1="53" p2="51"/>
		<Constraint d=".15139006545247014" p1="52" p2="53"/>
		<Constraint d=".09572" p1="55" p2="54"/>
		<Constraint d=".09572" p1="56" p2="54"/>
		<Constraint d=".15139006545247014" p1="55" p2="56"/>
		<Constraint d=".09572" p1="58" p2="57"/>
		<Constraint d=".09572" p1="59" p2="57"/>
		<Constraint d=".15139006545247014" p1="58" p2="59"/>
		<Constraint d=".09572" p1="61" p2="60"/>
		<Constraint d=".09572" p1="62" p2="60"/>
		<Constraint d=".15139006545247014" p1="61" p2="62"/>
		<Constraint d=".09572" p1="64" p2="63"/>
		<Constraint d=".09572" p1="65" p2="63"/>
		<Constraint d=".15139006545247014" p1="64" p2="65"/>
		<Constraint d=".09572" p1="67" p2="66"/>
		<Constraint d=".09572" p1="68" p2="66"/>
		<Constraint d=".15139006545247014" p1="67" p2="68"/>
		<Constraint d=".09572" p1="70" p2="69"/>
		<Constraint d=".09572" p1="71" p2="69"/>
		<Constraint d=".15139006545247014" p1="70" p2="71"/>
		<Constraint d=".09572" p1="73" p2="72"/>
		<Constraint d=".09572" p1="74" p2="72"/>
		<Constraint d=".15139006545247014" p1="73" p2="74"/>
		<Constraint d=".09572" p1="76" p2="75"/>
		<Constraint d=".09572" p1="77" p2="75"/>
		<Constraint d=".15139006545247014" p1="76" p2="77"/>
		<Constraint d=".09572" p1="79" p2="78"/>
		<Constraint d=".09572" p1="80" p2="78"/>
		<Constraint d=".15139006545247014" p1="79" p2="80"/>
		<Constraint d=".09572" p1="82" p2="81"/>
		<Constraint d=".09572" p1="83" p2="81"/>
		<Constraint d=".15139006545247014" p1="82" p2="83"/>
		<Constraint d=".09572" p1="85" p2="84"/>
		<Constraint d=".09572" p1="86" p2="84"/>
		<Constraint d=".15139006545247014" p1="85" p2="86"/>
		<Constraint d=".09572" p1="88" p2="87"/>
		<Constraint d=".09572" p1="89" p2="87"/>
		<Constraint d=".15139006545247014" p1="88" p2="89"/>
		<Constraint d=".09572" p1="91" p2="90"/>
		<Constraint d=".09572" p1="92" p2="90"/>
		<Constraint d=".15139006545247014" p1="91" p2="92"/>
		<Constraint d=".09572" p1="94" p2="93"/>
		<Constraint d=".09572" p1="95" p2="93"/>
		<Constraint d=".15139006545247014" p1="94" p2="95"/>
		<Constraint d=".09572" p1="97" p2="96"/>
		<Constraint d=".09572" p1="98" p2="96"/>
		<Constraint d=".15139006545247014" p1="97" p2="98"/>
		<Constraint d=".09572" p1="100" p2="99"/>
		<Constraint d=".09572" p1="101" p2="99"/>
		<Constraint d=".15139006545247014" p1="100" p2="101"/>
		<Constraint d=".09572" p1="103" p2="102"/>
		<Constraint d=".09572" p1="104" p2="102"/>
		<Constraint d=".15139006545247014" p1="103" p2="104"/>
		<Constraint d=".09572" p1="106" p2="105"/>
		<Constraint d=".09572" p1="107" p2="105"/>
		<Constraint d=".15139006545247014" p1="106" p2="107"/>
		<Constraint d=".09572" p1="109" p2="108"/>
		<Constraint d=".09572" p1="110" p2="108"/>
		<Constraint d=".15139006545247014" p1="109" p2="110"/>
		<Constraint d=".09572" p1="112" p2="111"/>
		<Constraint d=".09572" p1="113" p2="111"/>
		<Constraint d=".15139006545247014" p1="112" p2="113"/>
		<Constraint d=".09572" p1="115" p2="114"/>
		<Constraint d=".09572" p1="116" p2="114"/>
		<Constraint d=".15139006545247014" p1="115" p2="116"/>
		<Constraint d=".09572" p1="118" p2="117"/>
		<Constraint d=".09572" p1="119" p2="117"/>
		<Constraint d=".15139006545247014" p1="118" p2="119"/>
		<Constraint d=".09572" p1="121" p2="120"/>
		<Constraint d=".09572" p1="122" p2="120"/>
		<Constraint d=".15139006545247014" p1="121" p2="122"/>
		<Constraint d=".09572" p1="124" p2="123"/>
		<Constraint d=".09572" p1="125" p2="123"/>
		<Constraint d=".15139006545247014" p1="124" p2="125"/>
		<Constraint d=".09572" p1="127" p2="126"/>
		<Constraint d=".09572" p1="128" p2="126"/>
		<Constraint d=".15139006545247014" p1="127" p2="128"/>
		<Constraint d=".09572" p1="130" p2="129"/>
		<Constraint d=".09572" p1="131" p2="129"/>
		<Constraint d=".15139006545247014" p1="130" p2="131"/>
		<Constraint d=".09572" p1="133" p2="132"/>
		<Constraint d=".09572" p1="134" p2="132"/>
		<Constraint d=".15139006545247014" p1="133" p2="134"/>
		<Constraint d=".09572" p1="136" p2="135"/>
		<Constraint d=".09572" p1="137" p2="135"/>
		<Constraint d=".15139006545247014" p1="136" p2="137"/>
		<Constraint d=".09572" p1="139" p2="138"/>
		<Constraint d=".09572" p1="140" p2="138"/>
		<Constraint d=".15139006545247014" p1="139" p2="140"/>
		<Constraint d=".09572" p1="142" p2="141"/>
		<Constraint d=".09572" p1="143" p2="141"/>
		<Constraint d=".15139006545247014" p1="142" p2="143"/>
		<Constraint d=".09572" p1="145" p2="144"/>
		<Constraint d=".09572" p1="146" p2="144"/>
		<Constraint d=".15139006545247014" p1="145" p2="146"/>
		<Constraint d=".09572" p1="148" p2="147"/>
		<Constraint d=".09572" p1="149" p2="147"/>
		<Constraint d=".15139006545247014" p1="148" p2="149"/>
		<Constraint d=".09572" p1="151" p2="150"/>
		<Constraint d=".09572" p1="152" p2="150"/>
		<Constraint d=".15139006545247014" p1="151" p2="152"/>
		<Constraint d=".09572" p1="154" p2="153"/>
		<Constraint d=".09572" p1="155" p2="153"/>
		<Constraint d=".15139006545247014" p1="154" p2="155"/>
		<Constraint d=".09572" p1="157" p2="156"/>
		<Constraint d=".09572" p1="158" p2="156"/>
		<Constraint d=".15139006545247014" p1="157" p2="158"/>
		<Constraint d=".09572" p1="160" p2="159"/>
		<Constraint d=".09572" p1="161" p2="159"/>
		<Constraint d=".15139006545247014" p1="160" p2="161"/>
		<Constraint d=".09572" p1="163" p2="162"/>
		<Constraint d=".09572" p1="164" p2="162"/>
		<Constraint d=".15139006545247014" p1="163" p2="164"/>
		<Constraint d=".09572" p1="166" p2="165"/>
		<Constraint d=".09572" p1="167" p2="165"/>
		<Constraint d=".15139006545247014" p1="166" p2="167"/>
		<Constraint d=".09572" p1="169" p2="168"/>
		<Constraint d=".09572" p1="170" p2="168"/>
		<Constraint d=".15139006545247014" p1="169" p2="170"/>
		<Constraint d=".09572" p1="172" p2="171"/>
		<Constraint d=".09572" p1="173" p2="171"/>
		<Constraint d=".15139006545247014" p1="172" p2="173"/>
		<Constraint d=".09572" p1="175" p2="174"/>
		<Constraint d=".09572" p1="176" p2="174"/>
		<Constraint d=".15139006545247014" p1="175" p2="176"/>
		<Constraint d=".09572" p1="178" p2="177"/>
		<Constraint d=".09572" p1="179" p2="177"/>
		<Constraint d=".15139006545247014" p1="178" p2="179"/>
		<Constraint d=".09572" p1="181" p2="180"/>
		<Constraint d=".09572" p1="182" p2="180"/>
		<Constraint d=".15139006545247014" p1="181" p2="182"/>
		<Constraint d=".09572" p1="184" p2="183"/>
		<Constraint d=".09572" p1="185" p2="183"/>
		<Constraint d=".15139006545247014" p1="184" p2="185"/>
		<Constraint d=".09572" p1="187" p2="186"/>
		<Constraint d=".09572" p1="188" p2="186"/>
		<Constraint d=".15139006545247014" p1="187" p2="188"/>
		<Constraint d=".09572" p1="190" p2="189"/>
		<Constraint d=".09572" p1="191" p2="189"/>
		<Constraint d=".15139006545247014" p1="190" p2="191"/>
		<Constraint d=".09572" p1="193" p2="192"/>
		<Constraint d=".09572" p1="194" p2="192"/>
		<Constraint d=".15139006545247014" p1="193" p2="194"/>
		<Constraint d=".09572" p1="196" p2="195"/>
		<Constraint d=".09572" p1="197" p2="195"/>
		<Constraint d=".15139006545247014" p1="196" p2="197"/>
		<Constraint d=".09572" p1="199" p2="198"/>
		<Constraint d=".09572" p1="200" p2="198"/>
		<Constraint d=".15139006545247014" p1="199" p2="200"/>
		<Constraint d=".09572" p1="202" p2="201"/>
		<Constraint d=".09572" p1="203" p2="201"/>
		<Constraint d=".15139006545247014" p1="202" p2="203"/>
		<Constraint d=".09572" p1="205" p2="204"/>
		<Constraint d=".09572" p1="206" p2="204"/>
		<Constraint d=".15139006545247014" p1="205" p2="206"/>
		<Constraint d=".09572" p1="208" p2="207"/>
		<Constraint d=".09572" p1="209" p2="207"/>
		<Constraint d=".15139006545247014" p1="208" p2="209"/>
		<Constraint d=".09572" p1="211" p2="210"/>
		<Constraint d=".09572" p1="212" p2="210"/>
		<Constraint d=".15139006545247014" p1="211" p2="212"/>
		<Constraint d=".09572" p1="214" p2="213"/>
		<Constraint d=".09572" p1="215" p2="213"/>
		<Constraint d=".15139006545247014" p1="214" p2="215"/>
		<Constraint d=".09572" p1="217" p2="216"/>
		<Constraint d=".09572" p1="218" p2="216"/>
		<Constraint d=".15139006545247014" p1="217" p2="218"/>
		<Constraint d=".09572" p1="220" p2="219"/>
		<Constraint d=".09572" p1="221" p2="219"/>
		<Constraint d=".15139006545247014" p1="220" p2="221"/>
		<Constraint d=".09572" p1="223" p2="222"/>
		<Constraint d=".09572" p1="224" p2="222"/>
		<Constraint d=".15139006545247014" p1="223" p2="224"/>
		<Constraint d=".09572" p1="226" p2="225"/>
		<Constraint d=".09572" p1="227" p2="225"/>
		<Constraint d=".15139006545247014" p1="226" p2="227"/>
		<Constraint d=".09572" p1="229" p2="228"/>
		<Constraint d=".09572" p1="230" p2="228"/>
		<Constraint d=".15139006545247014" p1="229" p2="230"/>
		<Constraint d=".09572" p1="232" p2="231"/>
		<Constraint d=".09572" p1="233" p2="231"/>
		<Constraint d=".15139006545247014" p1="232" p2="233"/>
		<Constraint d=".09572" p1="235" p2="234"/>
		<Constraint d=".09572" p1="236" p2="234"/>
		<Constraint d=".15139006545247014" p1="235" p2="236"/>
		<Constraint d=".09572" p1="238" p2="237"/>
		<Constraint d=".09572" p1="239" p2="237"/>
		<Constraint d=".15139006545247014" p1="238" p2="239"/>
		<Constraint d=".09572" p1="241" p2="240"/>
		<Constraint d=".09572" p1="242" p2="240"/>
		<Constraint d=".15139006545247014" p1="241" p2="242"/>
		<Constraint d=".09572" p1="244" p2="243"/>
		<Constraint d=".09572" p1="245" p2="243"/>
		<Constraint d=".15139006545247014" p1="244" p2="245"/>
		<Constraint d=".09572" p1="247" p2="246"/>
		<Constraint d=".09572" p1="248" p2="246"/>
		<Constraint d=".15139006545247014" p1="247" p2="248"/>
		<Constraint d=".09572" p1="250" p2="249"/>
		<Constraint d=".09572" p1="251" p2="249"/>
		<Constraint d=".15139006545247014" p1="250" p2="251"/>
	</Constraints>
	<Forces>
		<Force forceGroup="0" name="HarmonicBondForce" type="HarmonicBondForce" usesPeriodic="0" version="2">
			<Bonds>
				<Bond d=".14" k="100000" p1="0" p2="1"/>
				<Bond d=".15" k="100000" p1="1" p2="2"/>
			</Bonds>
		</Force>
		<Force alpha="0" cutoff=".6" dispersionCorrection="1" ewaldTolerance=".0005" exceptionsUsePeriodic="0" forceGroup="0" includeDirectSpace="1" ljAlpha="0" ljnx="0" ljny="0" ljnz="0" method="4" name="NonbondedForce" nx="0" ny="0" nz="0" recipForceGroup="-1" rfDielectric="78.3" switchingDistance=".54" type="NonbondedForce" useSwitchingFunction="1" version="4">
			<GlobalParameters/>
			<ParticleOffsets/>
			<ExceptionOffsets/>
			<Particles>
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
			</Particles>
			<Exceptions>
				<Exception eps="0" p1="0" p2="1" q="0" sig="1"/>
				<Exception eps="0" p1="0" p2="2" q="0" sig="1"/>
				<Exception eps="0" p1="1" p2="2" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="4" q="0" sig="1"/>
				<Exception eps="0" p1="3" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="4" p2="5" q="0" sig="1"/>
				<Exception eps="0" p1="6" p2="7" q="0" sig="1"/>
				<Exception eps="0" p1="6" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="7" p2="8" q="0" sig="1"/>
				<Exception eps="0" p1="9" p2="10" q="0" sig="1"/>
				<Exception eps="0" p1="9" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="10" p2="11" q="0" sig="1"/>
				<Exception eps="0" p1="12" p2="13" q="0" sig="1"/>
				<Exception eps="0" p1="12" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="13" p2="14" q="0" sig="1"/>
				<Exception eps="0" p1="15" p2="16" q="0" sig="1"/>
				<Exception eps="0" p1="15" p2="17" q="0" sig="1"/>
				<Exception eps="0" p1="16" p2="17" q="0" sig="1"/>
				<Exception eps="0" p1="18" p2="19" q="0" sig="1"/>
				<Exception eps="0" p1="18" p2="20" q="0" sig="1"/>
				<Exception eps="0" p1="19" p2="20" q="0" sig="1"/>
				<Exception eps="0" p1="21" p2="22" q="0" sig="1"/>
				<Exception eps="0" p1="21" p2="23" q="0" sig="1"/>
				<Exception eps="0" p1="22" p2="23" q="0" sig="1"/>
				<Exception eps="0" p1="24" p2="25" q="0" sig="1"/>
				<Exception eps="0" p1="24" p2="26" q="0" sig="1"/>
				<Exception eps="0" p1="25" p2="26" q="0" sig="1"/>
				<Exception eps="0" p1="27" p2="28" q="0" sig="1"/>
				<Exception eps="0" p1="27" p2="29" q="0" sig="1"/>
				<Exception eps="0" p1="28" p2="29" q="0" sig="1"/>
				<Exception eps="0" p1="30" p2="31" q="0" sig="1"/>
				<Exception eps="0" p1="30" p2="32" q="0" sig="1"/>
				<Exception eps="0" p1="31" p2="32" q="0" sig="1"/>
				<Exception eps="0" p1="33" p2="34" q="0" sig="1"/>
				<Exception eps="0" p1="33" p2="35" q="0" sig="1"/>
				<Exception eps="0" p1="34" p2="35" q="0" sig="1"/>
				<Exception eps="0" p1="36" p2="37" q="0" sig="1"/>
				<Exception eps="0" p1="36" p2="38" q="0" sig="1"/>
				<Exception eps="0" p1="37" p2="38" q="0" sig="1"/>
				<Exception eps="0" p1="39" p2="40" q="0" sig="1"/>
				<Exception eps="0" p1="39" p2="41" q="0" sig="1"/>
				<Exception eps="0" p1="40" p2="41" q="0" sig="1"/>
				<Exception eps="0" p1="42" p2="43" q="0" sig="1"/>
				<Exception eps="0" p1="42" p2="44" q="0" sig="1"/>
				<Exception eps="0" p1="43" p2="44" q="0" sig="1"/>
				<Exception eps="0" p1="45" p2="46" q="0" sig="1"/>
				<Exception eps="0" p1="45" p2="47" q="0" sig="1"/>
				<Exception eps="0" p1="46" p2="47" q="0" sig="1"/>
				<Exception eps="0" p1="48" p2="49" q="0" sig="1"/>
				<Exception eps="0" p1="48" p2="50" q="0" sig="1"/>
				<Exception eps="0" p1="49" p2="50" q="0" sig="1"/>
				<Exception eps="0" p1="51" p2="52" q="0" sig="1"/>
				<Exception eps="0" p1="51" p2="53" q="0" sig="1"/>
				<Exception eps="0" p1="52" p2="53" q="0" sig="1"/>
				<Exception eps="0" p1="54" p2="55" q="0" sig="1"/>
				<Exception eps="0" p1="54" p2="56" q="0" sig="1"/>
				<Exception eps="0" p1="55" p2="56" q="0" sig="1"/>
				<Exception eps="0" p1="57" p2="58" q="0" sig="1"/>
				<Exception eps="0" p1="57" p2="59" q="0" sig="1"/>
				<Exception eps="0" p1="58" p2="59" q="0" sig="1"/>
				<Exception eps="0" p1="60" p2="61" q="0" sig="1"/>
				<Exception eps="0" p1="60" p2="62" q="0" sig="1"/>
				<Exception eps="0" p1="61" p2="62" q="0" sig="1"/>
				<Exception eps="0" p1="63" p2="64" q="0" sig="1"/>
				<Exception eps="0" p1="63" p2="65" q="0" sig="1"/>
				<Exception eps="0" p1="64" p2="65" q="0" sig="1"/>
				<Exception eps="0" p1="66" p2="67" q="0" sig="1"/>
				<Exception eps="0" p1="66" p2="68" q="0" sig="1"/>
				<Exception eps="0" p1="67" p2="68" q="0" sig="1"/>
				<Exception eps="0" p1="69" p2="70" q="0" sig="1"/>
				<Exception eps="0" p1="69" p2="71" q="0" sig="1"/>
				<Exception eps="0" p1="70" p2="71" q="0" sig="1"/>
				<Exception eps="0" p1="72" p2="73" q="0" sig="1"/>
				<Exception eps="0" p1="72" p2="74" q="0" sig="1"/>
				<Exception eps="0" p1="73" p2="74" q="0" sig="1"/>
				<Exception eps="0" p1="75" p2="76" q="0" sig="1"/>
				<Exception eps="0" p1="75" p2="77" q="0" sig="1"/>
				<Exception eps="0" p1="76" p2="77" q="0" sig="1"/>
				<Exception eps="0" p1="78" p2="79" q="0" sig="1"/>
				<Exception eps="0" p1="78" p2="80" q="0" sig="1"/>
				<Exception eps="0" p1="79" p2="80" q="0" sig="1"/>
				<Exception eps="0" p1="81" p2="82" q="0" sig="1"/>
				<Exception eps="0" p1="81" p2="83" q="0" sig="1"/>
				<Exception eps="0" p1="82" p2="83" q="0" sig="1"/>
				<Exception eps="0" p1="84" p2="85" q="0" sig="1"/>
				<Exception eps="0" p1="84" p2="86" q="0" sig="1"/>
				<Exception eps="0" p1="85" p2="86" q="0" sig="1"/>
				<Exception eps="0" p1="87" p2="88" q="0" sig="1"/>
				<Exception eps="0" p1="87" p2="89" q="0" sig="1"/>
				<Exception eps="0" p1="88" p2="89" q="0" sig="1"/>
				<Exception eps="0" p1="90" p2="91" q="0" sig="1"/>
				<Exception eps="0" p1="90" p2="92" q="0" sig="1"/>
				<Exception eps="0" p1="91" p2="92" q="0" sig="1"/>
				<Exception eps="0" p1="93" p2="94" q="0" sig="1"/>
				<Exception eps="0" p1="93" p2="95" q="0" sig="1"/>
				<Exception eps="0" p1="94" p2="95" q="0" sig="1"/>
				<Exception eps="0" p1="96" p2="97" q="0" sig="1"/>
				<Exception eps="0" p1="96" p2="98" q="0" sig="1"/>
				<Exception eps="0" p1="97" p2="98" q="0" sig="1"/>
				<Exception eps="0" p1="99" p2="100" q="0" sig="1"/>
				<Exception eps="0" p1="99" p2="101" q="0" sig="1"/>
				<Exception eps="0" p1="100" p2="101" q="0" sig="1"/>
				<Exception eps="0" p1="102" p2="103" q="0" sig="1"/>
				<Exception eps="0" p1="102" p2="104" q="0" sig="1"/>
				<Exception eps="0" p1="103" p2="104" q="0" sig="1"/>
				<Exception eps="0" p1="105" p2="106" q="0" sig="1"/>
				<Exception eps="0" p1="105" p2="107" q="0" sig="1"/>
				<Exception eps="0" p1="106" p2="107" q="0" sig="1"/>
				<Exception eps="0" p1="108" p2="109" q="0" sig="1"/>
				<Exception eps="0" p1="108" p2="110" q="0" sig="1"/>
				<Exception eps="0" p1="109" p2="110" q="0" sig="1"/>
				<Exception eps="0" p1="111" p2="112" q="0" sig="1"/>
				<Exception eps="0" p1="111" p2="113" q="0" sig="1"/>
				<Exception eps="0" p1="112" p2="113" q="0" sig="1"/>
				<Exception eps="0" p1="114" p2="115" q="0" sig="1"/>
				<Exception eps="0" p1="114" p2="116" q="0" sig="1"/>
				<Exception eps="0" p1="115" p2="116" q="0" sig="1"/>
				<Exception eps="0" p1="117" p2="118" q="0" sig="1"/>
				<Exception eps="0" p1="117" p2="119" q="0" sig="1"/>
				<Exception eps="0" p1="118" p2="119" q="0" sig="1"/>
				<Exception eps="0" p1="120" p2="121" q="0" sig="1"/>
				<Exception eps="0" p1="120" p2="122" q="0" sig="1"/>
				<Exception eps="0" p1="121" p2="122" q="0" sig="1"/>
				<Exception eps="0" p1="123" p2="124" q="0" sig="1"/>
				<Exception eps="0" p1="123" p2="125" q="0" sig="1"/>
				<Exception eps="0" p1="124" p2="125" q="0" sig="1"/>
				<Exception eps="0" p1="126" p2="127" q="0" sig="1"/>
				<Exception eps="0" p1="126" p2="128" q="0" sig="1"/>
				<Exception eps="0" p1="127" p2="128" q="0" sig="1"/>
				<Exception eps="0" p1="129" p2="130" q="0" sig="1"/>
				<Exception eps="0" p1="129" p2="131" q="0" sig="1"/>
				<Exception eps="0" p1="130" p2="131" q="0" sig="1"/>
				<Exception eps="0" p1="132" p2="133" q="0" sig="1"/>
				<Exception eps="0" p1="132" p2="134" q="0" sig="1"/>
				<Exception eps="0" p1="133" p2="134" q="0" sig="1"/>
				<Exception eps="0" p1="135" p2="136" q="0" sig="1"/>
				<Exception eps="0" p1="135" p2="137" q="0" sig="1"/>
				<Exception eps="0" p1="136" p2="137" q="0" sig="1"/>
				<Exception eps="0" p1="138" p2="139" q="0" sig="1"/>
				<Exception eps="0" p1="138" p2="140" q="0" sig="1"/>
				<Exception eps="0" p1="139" p2="140" q="0" sig="1"/>
				<Exception eps="0" p1="141" p2="142" q="0" sig="1"/>
				<Exception eps="0" p1="141" p2="143" q="0" sig="1"/>
				<Exception eps="0" p1="142" p2="143" q="0" sig="1"/>
				<Exception eps="0" p1="144" p2="145" q="0" sig="1"/>
				<Exception eps="0" p1="144" p2="146" q="0" sig="1"/>
				<Exception eps="0" p1="145" p2="146" q="0" sig="1"/>
				<Exception eps="0" p1="147" p2="148" q="0" sig="1"/>
				<Exception eps="0" p1="147" p2="149" q="0" sig="1"/>
				<Exception eps="0" p1="148" p2="149" q="0" sig="1"/>
				<Exception eps="0" p1="150" p2="151" q="0" sig="1"/>
				<Exception eps="0" p1="150" p2="152" q="0" sig="1"/>
				<Exception eps="0" p1="151" p2="152" q="0" sig="1"/>
				<Exception eps="0" p1="153" p2="154" q="0" sig="1"/>
				<Exception eps="0" p1="153" p2="155" q="0" sig="1"/>
				<Exception eps="0" p1="154" p2="155" q="0" sig="1"/>
				<Exception eps="0" p1="156" p2="157" q="0" sig="1"/>
				<Exception eps="0" p1="156" p2="158" q="0" sig="1"/>
				<Exception eps="0" p1="157" p2="158" q="0" sig="1"/>
				<Exception eps="0" p1="159" p2="160" q="0" sig="1"/>
				<Exception eps="0" p1="159" p2="161" q="0" sig="1"/>
				<Exception eps="0" p1="160" p2="161" q="0" sig="1"/>
				<Exception eps="0" p1="162" p2="163" q="0" sig="1"/>
				<Exception eps="0" p1="162" p2="164" q="0" sig="1"/>
				<Exception eps="0" p1="163" p2="164" q="0" sig="1"/>
				<Exception eps="0" p1="165" p2="166" q="0" sig="1"/>
				<Exception eps="0" p1="165" p2="167" q="0" sig="1"/>
				<Exception eps="0" p1="166" p2="167" q="0" sig="1"/>
				<Exception eps="0" p1="168" p2="169" q="0" sig="1"/>
				<Exception eps="0" p1="168" p2="170" q="0" sig="1"/>
				<Exception eps="0" p1="169" p2="170" q="0" sig="1"/>
				<Exception eps="0" p1="171" p2="172" q="0" sig="1"/>
				<Exception eps="0" p1="171" p2="173" q="0" sig="1"/>
				<Exception eps="0" p1="172" p2="173" q="0" sig="1"/>
				<Exception eps="0" p1="174" p2="175" q="0" sig="1"/>
				<Exception eps="0" p1="174" p2="176" q="0" sig="1"/>
				<Exception eps="0" p1="175" p2="176" q="0" sig="1"/>
				<Exception eps="0" p1="177" p2="178" q="0" sig="1"/>
				<Exception eps="0" p1="177" p2="179" q="0" sig="1"/>
				<Exception eps="0" p1="178" p2="179" q="0" sig="1"/>
				<Exception eps="0" p1="180" p2="181" q="0" sig="1"/>
				<Exception eps="0" p1="180" p2="182" q="0" sig="1"/>
				<Exception eps="0" p1="181" p2="182" q="0" sig="1"/>
				<Exception eps="0" p1="183" p2="184" q="0" sig="1"/>
				<Exception eps="0" p1="183" p2="185" q="0" sig="1"/>
				<Exception eps="0" p1="184" p2="185" q="0" sig="1"/>
				<Exception eps="0" p1="186" p2="187" q="0" sig="1"/>
				<Exception eps="0" p1="186" p2="188" q="0" sig="1"/>
				<Exception eps="0" p1="187" p2="188" q="0" sig="1"/>
				<Exception eps="0" p1="189" p2="190" q="0" sig="1"/>
				<Exception eps="0" p1="189" p2="191" q="0" sig="1"/>
				<Exception eps="0" p1="190" p2="191" q="0" sig="1"/>
				<Exception eps="0" p1="192" p2="193" q="0" sig="1"/>
				<Exception eps="0" p1="192" p2="194" q="0" sig="1"/>
				<Exception eps="0" p1="193" p2="194" q="0" sig="1"/>
				<Exception eps="0" p1="195" p2="196" q="0" sig="1"/>
				<Exception eps="0" p1="195" p2="197" q="0" sig="1"/>
				<Exception eps="0" p1="196" p2="197" q="0" sig="1"/>
				<Exception eps="0" p1="198" p2="199" q="0" sig="1"/>
				<Exception eps="0" p1="198" p2="200" q="0" sig="1"/>
				<Exception eps="0" p1="199" p2="200" q="0" sig="1"/>
				<Exception eps="0" p1="201" p2="202" q="0" sig="1"/>
				<Exception eps="0" p1="201" p2="203" q="0" sig="1"/>
				<Exception eps="0" p1="202" p2="203" q="0" sig="1"/>
				<Exception eps="0" p1="204" p2="205" q="0" sig="1"/>
				<Exception eps="0" p1="204" p2="206" q="0" sig="1"/>
				<Exception eps="0" p1="205" p2="206" q="0" sig="1"/>
				<Exception eps="0" p1="207" p2="208" q="0" sig="1"/>
				<Exception eps="0" p1="207" p2="209" q="0" sig="1"/>
				<Exception eps="0" p1="208" p2="209" q="0" sig="1"/>
				<Exception eps="0" p1="210" p2="211" q="0" sig="1"/>
				<Exception eps="0" p1="210" p2="212" q="0" sig="1"/>
				<Exception eps="0" p1="211" p2="212" q="0" sig="1"/>
				<Exception eps="0" p1="213" p2="214" q="0" sig="1"/>
				<Exception eps="0" p1="213" p2="215" q="0" sig="1"/>
				<Exception eps="0" p1="214" p2="215" q="0" sig="1"/>
				<Exception eps="0" p1="216" p2="217" q="0" sig="1"/>
				<Exception eps="0" p1="216" p2="218" q="0" sig="1"/>
				<Exception eps="0" p1="217" p2="218" q="0" sig="1"/>
				<Exception eps="0" p1="219" p2="220" q="0" sig="1"/>
				<Exception eps="0" p1="219" p2="221" q="0" sig="1"/>
				<Exception eps="0" p1="220" p2="221" q="0" sig="1"/>
				<Exception eps="0" p1="222" p2="223" q="0" sig="1"/>
				<Exception eps="0" p1="222" p2="224" q="0" sig="1"/>
				<Exception eps="0" p1="223" p2="224" q="0" sig="1"/>
				<Exception eps="0" p1="225" p2="226" q="0" sig="1"/>
				<Exception eps="0" p1="225" p2="227" q="0" sig="1"/>
				<Exception eps="0" p1="226" p2="227" q="0" sig="1"/>
				<Exception eps="0" p1="228" p2="229" q="0" sig="1"/>
				<Exception eps="0" p1="228" p2="230" q="0" sig="1"/>
				<Exception eps="0" p1="229" p2="230" q="0" sig="1"/>
				<Exception eps="0" p1="231" p2="232" q="0" sig="1"/>
				<Exception eps="0" p1="231" p2="233" q="0" sig="1"/>
				<Exception eps="0" p1="232" p2="233" q="0" sig="1"/>
				<Exception eps="0" p1="234" p2="235" q="0" sig="1"/>
				<Exception eps="0" p1="234" p2="236" q="0" sig="1"/>
				<Exception eps="0" p1="235" p2="236" q="0" sig="1"/>
				<Exception eps="0" p1="237" p2="238" q="0" sig="1"/>
				<Exception eps="0" p1="237" p2="239" q="0" sig="1"/>
				<Exception eps="0" p1="238" p2="239" q="0" sig="1"/>
				<Exception eps="0" p1="240" p2="241" q="0" sig="1"/>
				<Exception eps="0" p1="240" p2="242" q="0" sig="1"/>
				<Exception eps="0" p1="241" p2="242" q="0" sig="1"/>
				<Exception eps="0" p1="243" p2="244" q="0" sig="1"/>
				<Exception eps="0" p1="243" p2="245" q="0" sig="1"/>
				<Exception eps="0" p1="244" p2="245" q="0" sig="1"/>
				<Exception eps="0" p1="246" p2="247" q="0" sig="1"/>
				<Exception eps="0" p1="246" p2="248" q="0" sig="1"/>
				<Exception eps="0" p1="247" p2="248" q="0" sig="1"/>
				<Exception eps="0" p1="249" p2="250" q="0" sig="1"/>
				<Exception eps="0" p1="249" p2="251" q="0" sig="1"/>
				<Exception eps="0" p1="250" p2="251" q="0" sig="1"/>
			</Exceptions>
		</Force>
		<Force forceGroup="0" frequency="1" name="CMMotionRemover" type="CMMotionRemover" version="1"/>
		<Force forceGroup="0" name="HarmonicAngleForce" type="HarmonicAngleForce" usesPeriodic="0" version="2">
			<Angles>
				<Angle a="2.00713" k="500" p1="0" p2="1" p3="2"/>
			</Angles>
		</Force>
		<Force forceGroup="0" frequency="100" name="MonteCarloBarostat" pressure="1.01325" randomSeed="1016164997" rigidScaling="1" temperature="298.15" type="MonteCarloBarostat" version="1"/>
	</Forces>
</System>
